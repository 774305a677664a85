// Each program under each set-up: one run of Babel's CLI, with a folder and a .babelrc for each.

const { createProject } = require("../../support/project");
const { PROGRAMS, library } = require("../support/programs");
const { babelCLI, report, succeed } = require("../support/run");

const PRESETS = ["env", "typescript", "react", "flow"].map((name) => `@babel/preset-${name}`);
const TOOLS = ["@babel/core", "@babel/cli", "@babel/plugin-proposal-decorators", ...PRESETS];

const LOOSE = {
  constantReexports: true,
  constantSuper: true,
  enumerableModuleMeta: true,
  noClassCalls: true,
  privateFieldsAsProperties: true,
  setClassMethods: true,
  setComputedProperties: true,
  setPublicClassFields: true,
  setSpreadProperties: true,
};

const SETUPS = {
  modern: { targets: "node 20", modules: false, place: "first" },
  "modern-commonjs": { targets: "node 20", place: "last", legacy: true, options: { helpers: "import" } },
  es2020: { targets: "chrome 80", modules: false, place: "preset", options: { cache: "getter", helpers: "import" } },
  "es5-modules": { targets: "ie 11", modules: false, place: "last", options: { cache: "slot" } },
  "es5-commonjs": { targets: "ie 11", place: "preset", legacy: true },
  "es5-loose": { targets: "ie 11", place: "first", assumptions: LOOSE },
  "es5-loose-slot": { targets: "ie 11", place: "last", assumptions: LOOSE, legacy: true, options: { cache: "slot" } },
};

/** `place` is where the plugin stands: first or last of the plugins, or in the preset that runs last of all. */
function configFor({ targets, modules = "commonjs", place, legacy, options = {}, assumptions }, decorators) {
  const version = legacy ? "legacy" : decorators;
  const lazy = ["lazy-properties", options];
  const at = (where, item) => (place === where ? [item] : []);
  return {
    targets,
    assumptions,
    plugins: [...at("first", lazy), ["@babel/plugin-proposal-decorators", { version }], ...at("last", lazy)],
    presets: [
      ...at("preset", ["../../preset.cjs", { plugins: [lazy] }]),
      // Legacy decorators need fields to be lowered, whatever the targets.
      ["@babel/preset-env", { modules, include: version === "legacy" ? LEGACY_NEEDS : [] }],
      "@babel/preset-typescript",
    ],
    overrides: [
      { test: "./flow.js", presets: ["@babel/preset-flow"] },
      { test: ["./react.jsx", "./typed-react.tsx"], presets: [["@babel/preset-react", REACT]] },
    ],
  };
}

const LEGACY_NEEDS = ["class-properties", "private-methods"].map((name) => `@babel/plugin-transform-${name}`);
const REACT = { runtime: "classic", development: false };

const RUN_ALL = `
  const results = {};
  for (const file of process.argv.slice(2)) {
    try {
      const loaded = await import("./dist/" + file.replace(/\\.\\w+$/, ".js"));
      const exports = loaded.default?.__esModule ? loaded.default : loaded;
      results[file] = await exports.run(exports.default);
    } catch (error) {
      results[file] = error.stack;
    }
  }
  console.log(JSON.stringify(results));
`;

module.exports = function presets({ toolchain, decorators, without = [] }) {
  describe("presets and plugin order", () => {
    const programs = Object.keys(PROGRAMS).filter((name) => !without.includes(name));
    const files = Object.keys(SETUPS).flatMap((setup) => programs.map((name) => `${setup}/${name}`));
    let results;

    beforeAll(() => {
      const project = createProject({ toolchain, tools: TOOLS });
      project.write({ "preset.cjs": "module.exports = (api, config) => config;", "run.mjs": RUN_ALL });
      for (const [name, setup] of Object.entries(SETUPS)) {
        project.write({
          [`src/${name}/.babelrc`]: configFor(setup, decorators),
          [`src/${name}/library.js`]: library,
          [`dist/${name}/package.json`]: { type: setup.modules === false ? "module" : "commonjs" },
        });
        for (const [file, { source }] of Object.entries(PROGRAMS)) project.write({ [`src/${name}/${file}`]: source });
      }
      succeed(project, [babelCLI(project), "src", "--out-dir", "dist", "--extensions", ".js,.jsx,.ts,.tsx"]);
      results = report(project, ["run.mjs", ...files]);
    });

    test.each(files)("%s", (file) => {
      expect(results[file]).toEqual(PROGRAMS[file.split("/")[1]].expected);
    });
  });
};
