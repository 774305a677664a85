const { readCases, runCase } = require("../support/cases");
const { compile } = require("../support/compile");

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
