// Babel lets only one plugin parse a file, and React Native's presets have Hermes do it.

const path = require("node:path");
const { report } = require("../builds/support/run");
const { BABEL_8, CURRENT, OLDEST } = require("../builds/support/toolchains");
const { createProject, ROOT } = require("../support/project");

const LOOK_ALIKES = [
  "// cached, lazy init",
  "/**\n * lazy load(x) {\n */",
  "f('{ lazy b: 1 }', `{ lazy [b]: ${a}, lazy c }`, /[,] lazy [a]/);",
  "x = <p>It's quick, lazy loading</p>;",
  "f(0, lazy [0], lazy in o, lazy as const, lazy as () => void);",
  "component B(a, lazy as\n isLazy: boolean) {}",
  "x = match (y) { 1 => 2, lazy if (z) => 3 };",
  "type M = {[\n lazy in K]: 1};",
];

const ONLY_HERMES = ["", "component A(b: string) renders B {}", "x = y as const;", "hook useA() {}"];

const COMPILE = `
  const { transformSync } = require("@babel/core");
  const compile = (plugins) => require("./sources.json").map((source) =>
    transformSync(source, { filename: "a.js", parserOpts: { plugins: process.argv.slice(2) }, plugins }).code);
  const [hermes, lazy] = ["syntax-hermes-parser", "lazy-properties"];
  console.log(JSON.stringify([[hermes], [hermes, lazy], [lazy, hermes]].map(compile)));
`;

test.each([[[]], [["flow", "jsx"]]])("a file without lazy members compiles as without us, given %j", (syntax) => {
  const sources = LOOK_ALIKES.flatMap((lookAlike) =>
    ONLY_HERMES.flatMap((foreign) => [`// @flow\n${lookAlike}\n${foreign}`, `// @flow\n${foreign}\n${lookAlike}`]),
  );
  const project = createProject({
    toolchain: path.join(ROOT, "__tests__/toolchains/hermes"),
    tools: ["@babel/core", "babel-plugin-syntax-hermes-parser"],
    files: { "compile.js": COMPILE, "sources.json": sources },
  });
  const { stdout, stderr } = project.node(["compile.js", ...syntax]);
  expect(stderr).toBe("");
  const [alone, ...together] = JSON.parse(stdout);
  expect(together).toEqual([alone, alone]);
});

const NEWER_FLOW = `// @flow
hook useTotal(cart: Cart) { return cart.total; }
component Total(cart: Cart) renders Price { return useTotal(cart); }
type Flags<T> = { [K in keyof T]: T[K] extends string ? true : false };
let runs = 0;
class Cart {
  get total(): number { "use lazy"; return ++runs as number; }
  static get #kind(): string { "use lazy"; return match (++runs) { 2 => "second", _ => "other" }; }
  static get kinds(): $ReadOnlyArray<string> { return [this.#kind, this.#kind] as const; }
}
const cart = new Cart();
done([runs, Total({ cart }), cart.total, ...Cart.kinds, runs]);
`;

const RUN_BESIDE_HERMES = `
  const { readFileSync } = require("node:fs");
  const { transformSync } = require("@babel/core");
  const [hermes, support] = process.argv.slice(2);
  const { readCases, runCase } = require(support);
  // Hermes cannot read the keyword or Babel's decorators, and leaves TypeScript to Babel.
  const cases = readCases().filter(
    ({ title, source, ext, syntax }) => title.startsWith("directive") && !/lazy \\w/.test(source) && !ext && !syntax,
  );

  async function main() {
    const results = [];
    for (const order of [(lazy) => [hermes, ...lazy], (lazy) => [...lazy, hermes]]) {
      const compile = (source, { options }) =>
        transformSync(source, {
          filename: "a.js",
          highlightCode: false,
          plugins: order(options ? [["lazy-properties", options]] : []),
          presets: ["@babel/preset-flow"],
        }).code;
      for (const item of cases) await runCase(item, compile);
      new Function("done", compile(readFileSync("newer.js", "utf8"), { options: {} }))((value) => results.push(value));
    }
    console.log(JSON.stringify({ count: cases.length, results }));
  }
  main();
`;

test.each([
  ["7.22", OLDEST],
  ["7", CURRENT],
  ["8", BABEL_8],
])('"use lazy" works beside Hermes and newer Flow syntax, in either order, on Babel %s', (_, { toolchain }) => {
  const project = createProject({
    toolchain,
    tools: ["@babel/core", "@babel/preset-flow"],
    files: { "run.js": RUN_BESIDE_HERMES, "newer.js": NEWER_FLOW },
  });
  const hermes = path.join(ROOT, "__tests__/toolchains/hermes/node_modules/babel-plugin-syntax-hermes-parser");
  const { count, results } = report(project, ["run.js", require.resolve(hermes), require.resolve("../support/cases")]);
  expect(count).toBeGreaterThan(20);
  expect(results).toEqual(Array(2).fill([0, 1, 1, "second", "second", 2]));
});
