// One small program for every adapter. `main.js` prints what it saw.

const { SOURCE, expectedFrames, topFrames } = require("./throwers");

const TYPED_CART = `
  export let runs: number = 0;
  export class Cart { items: number[] = [1, 2]; lazy total: number = (runs++, this.items[0] + this.items[1]); }
`;

// The directive has a file to itself, so that no keyword gets it past a filter.
const TYPED_TAX = `
  let reads: number = 0;
  export class Tax { get rate(): number { 'use lazy'; return ++reads; } }
`;

/** With `typed`, the cart and the tax are in TypeScript. */
function appFiles({ typed = true } = {}) {
  const cart = typed ? "cart.ts" : "cart.js";
  const tax = typed ? "tax.ts" : "tax.js";
  return {
    [`src/${cart}`]: typed ? TYPED_CART : TYPED_CART.replace(/: number(\[\])?/g, ""),
    [`src/${tax}`]: typed ? TYPED_TAX : TYPED_TAX.replace(/: number/g, ""),
    "src/throwers.js": SOURCE,
    "src/look-alike.js": '// cached, lazy init\nexport default "{ lazy load }";',
    "src/app.js": `
      import { Cart, runs } from "./${cart}";
      import { Tax } from "./${tax}";
      import text from "./look-alike.js";
      import { stacks } from "./throwers.js";
      export function observe() {
        const cart = new Cart(), tax = new Tax();
        return { values: [runs, cart.total, cart.total, runs, tax.rate, tax.rate, text], stacks: stacks() };
      }
    `,
    "src/main.js": 'import { observe } from "./app.js"; console.log(JSON.stringify(observe()));',
  };
}

/** The program ran, computed nothing early or twice, and its throws point at the user's code. */
function expectApp({ values, stacks }, { columns = true, frames = topFrames(stacks) } = {}) {
  const shown = (frame) => (columns ? frame : frame.replace(/:\d+$/, ""));
  expect(values).toEqual([0, 3, 3, 1, 1, 1, "{ lazy load }"]);
  expect(frames.map(shown)).toEqual(expectedFrames("throwers.js").map(shown));
}

const WRONG = { "src/main.js": "const a = 1;\nconsole.log({ lazy a });\n" };

/** For a build of `WRONG`. */
function expectCompileError({ status, output }) {
  expect(output).toMatch(/main\.js: .*lazy.* \(2:14\)/);
  expect(status).not.toBe(0);
}

module.exports = { appFiles, expectApp, expectCompileError, WRONG };
