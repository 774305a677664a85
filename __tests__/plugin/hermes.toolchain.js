// Babel lets only one plugin parse a file, and React Native's presets have Hermes do it.

const path = require("node:path");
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
