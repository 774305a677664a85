// The language cases, under a toolchain's Babel.

const { createProject } = require("../../support/project");
const { report } = require("../support/run");

const es5 = [["@babel/preset-env", { targets: "ie 11", modules: false }]];

const CONFIGS = {
  alone: {},
  ES5: { presets: es5 },
  // All of loose mode but the assumptions that docs/troubleshooting.md warns of.
  "ES5 with loose assumptions": {
    presets: es5,
    assumptions: Object.fromEntries(
      [
        "ignoreFunctionLength",
        "ignoreToPrimitiveHint",
        "iterableIsArray",
        "mutableTemplateObject",
        "noClassCalls",
        "noDocumentAll",
        "noNewArrows",
        "objectRestNoSymbols",
        "pureGetters",
        "setClassMethods",
        "setComputedProperties",
        "setSpreadProperties",
        "skipForOfIteratorClosing",
        "superIsCallableConstructor",
      ].map((name) => [name, true]),
    ),
  },
};

module.exports = function languageCases({ toolchain }, names = Object.keys(CONFIGS)) {
  test.each(names)("the language cases pass: %s", (name) => {
    const project = createProject({
      toolchain,
      tools: ["@babel/core", "@babel/preset-env", "@babel/preset-typescript"],
    });
    const { count, failures } = report(project, [
      require.resolve("../support/runCases"),
      JSON.stringify(CONFIGS[name]),
    ]);
    expect(failures).toEqual([]);
    expect(count).toBeGreaterThan(100);
  });
};
