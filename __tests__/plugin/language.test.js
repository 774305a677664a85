const { readCases, runCase } = require("../support/cases");
const { compile, ES5 } = require("../support/compile");

const cases = readCases();

describe("the plugin alone", () => {
  test.each(cases)("$title", (item) => runCase(item, compile));
});

describe("with imported helpers", () => {
  const toCommonJS = ["@babel/preset-env", { targets: { node: "current" }, modules: "cjs" }];
  const withImports = (source, { options, ...settings }) =>
    compile(source, { ...settings, options: { ...options, helpers: "import" }, presets: [toCommonJS] });
  test.each(cases.filter(({ same, error }) => !same && !error))("$title", (item) => runCase(item, withImports));
});

describe("compiled to ES5", () => {
  const toES5 = (source, settings) => compile(source, { ...settings, presets: [ES5] });
  test.each(cases.filter(({ es5 }) => es5 !== false))("$title", (item) => runCase(item, toES5));
});
