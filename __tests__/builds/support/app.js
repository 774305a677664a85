// One small program for every adapter. `main.js` prints what it saw.

const { SOURCE, expectedFrames, topFrames } = require("./throwers");

const TYPED_CART = `
  export let runs: number = 0;
  export class Cart { items: number[] = [1, 2]; lazy total: number = (runs++, this.items[0] + this.items[1]); }
`;

/** With `typed`, the cart is in TypeScript. */
function appFiles({ typed = true } = {}) {
  const cart = typed ? "cart.ts" : "cart.js";
  return {
    [`src/${cart}`]: typed ? TYPED_CART : TYPED_CART.replace(/: number(\[\])?/g, ""),
    "src/throwers.js": SOURCE,
    "src/look-alike.js": '// cached, lazy init\nexport default "{ lazy load }";',
    "src/app.js": `
      import { Cart, runs } from "./${cart}";
      import text from "./look-alike.js";
      import { stacks } from "./throwers.js";
      export function observe() {
        const cart = new Cart();
        return { values: [runs, cart.total, cart.total, runs, text], stacks: stacks() };
      }
    `,
    "src/main.js": 'import { observe } from "./app.js"; console.log(JSON.stringify(observe()));',
  };
}

/** The program ran, computed nothing early or twice, and its throws point at the user's code. */
function expectApp({ values, stacks }, { columns = true, frames = topFrames(stacks) } = {}) {
  const shown = (frame) => (columns ? frame : frame.replace(/:\d+$/, ""));
  expect(values).toEqual([0, 3, 3, 1, "{ lazy load }"]);
  expect(frames.map(shown)).toEqual(expectedFrames("throwers.js").map(shown));
}

const WRONG = { "src/main.js": "const a = 1;\nconsole.log({ lazy a });\n" };

/** For a build of `WRONG`. */
function expectCompileError({ status, output }) {
  expect(output).toMatch(/main\.js: .*lazy.* \(2:14\)/);
  expect(status).not.toBe(0);
}

module.exports = { appFiles, expectApp, expectCompileError, WRONG };
