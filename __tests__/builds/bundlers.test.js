const { createProject } = require("../support/project");
const { recipe } = require("./support/recipes");
const { report, succeed } = require("./support/run");
const { SOURCE, expectedFrames, topFrames } = require("./support/throwers");
const { EFFECTS_OUTPUT, UNUSED_FILES, keptBecauseLazy } = require("./support/unused");

const BABEL = ["@babel/core", "@babel/preset-env", "@babel/preset-typescript"];

const APP = {
  ...recipe("Babel").files,
  ...UNUSED_FILES,
  "src/throwers.js": SOURCE,
  "src/cart.ts": `
    export let runs = 0;
    export class Cart { items: number[] = [1, 2]; lazy total: number = (runs++, this.items[0] + this.items[1]); }
  `,
  "src/main.js": `
    import { Cart, runs } from "./cart.ts";
    import { stacks } from "./throwers.js";
    const cart = new Cart();
    console.log(JSON.stringify({ values: [runs, cart.total, cart.total, runs], stacks: stacks() }));
  `,
};

/** Babel options for the tests of dropping unused code. */
const BUILDS = Object.entries({
  default: [{}],
  slot: [{ cache: "slot" }],
  "imported-helpers": [{ helpers: "import", enumerable: true }],
  es5: [{}, [["@babel/preset-env", { targets: "ie 11" }]]],
}).map(([name, [options, presets]]) => ({
  name,
  babel: { configFile: false, plugins: [["lazy-properties", options]], presets },
}));

// Each builds the app with the Babel config from the docs, and src/unused and src/effects in each of the ways above, in one run.
const BUNDLERS = {
  webpack: {
    tools: ["webpack", "babel-loader"],
    build: `
      import webpack from "webpack";
      const app = {
        entry: "./src/main.js",
        devtool: "source-map",
        module: { rules: [{ test: /\\.[jt]s$/, exclude: /node_modules/, use: "babel-loader" }] },
        optimization: { minimize: false },
      };
      const unused = BUILDS.map(({ name, babel }) => ({
        entry: { unused: "./src/unused/index.js", effects: "./src/effects/index.js" },
        output: { filename: "[name]/" + name + ".js" },
        module: { rules: [{ include: /src.(unused|effects)/, loader: "babel-loader", options: babel }] },
      }));
      webpack([app, ...unused].map((config) => ({ mode: "production", ...config })), (error, stats) => {
        if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
      });
    `,
  },
  Rollup: {
    tools: ["rollup", "@rollup/plugin-babel"],
    build: `
      import { fileURLToPath } from "node:url";
      import { babel } from "@rollup/plugin-babel";
      import { rollup } from "rollup";
      const app = {
        input: "src/main.js",
        output: { dir: "dist", sourcemap: true },
        plugins: [babel({ babelHelpers: "bundled", extensions: [".js", ".ts"] })],
      };
      const helpers = { resolveId: (id) => (id.endsWith("/helpers") ? fileURLToPath(import.meta.resolve(id)) : null) };
      const unused = BUILDS.flatMap(({ name, babel: options }) => ["unused", "effects"].map((folder) => ({
        input: "src/" + folder + "/index.js",
        output: { file: "dist/" + folder + "/" + name + ".js" },
        plugins: [helpers, babel({ ...options, babelHelpers: "bundled", exclude: "node_modules/**" })],
      })));
      for (const config of [app, ...unused]) await (await rollup(config)).write(config.output);
    `,
  },
};

describe.each(Object.keys(BUNDLERS))("%s", (name) => {
  const { tools, build } = BUNDLERS[name];
  let project;

  beforeAll(() => {
    project = createProject({ tools: [...BABEL, ...tools], files: APP });
    project.write({ "build.mjs": `const BUILDS = ${JSON.stringify(BUILDS)};${build}` });
    succeed(project, ["build.mjs"]);
  });

  test("the bundle runs, and a throw in an initializer points at the user's line and column", () => {
    const { values, stacks } = report(project, ["--enable-source-maps", "dist/main.js"]);
    expect(values).toEqual([0, 3, 3, 1]);
    expect(topFrames(stacks)).toEqual(expectedFrames("throwers.js"));
  });

  test.each(BUILDS)("drops what it would drop without `lazy`: $name", (build) => {
    expect(keptBecauseLazy(project.read(`dist/unused/${build.name}.js`))).toEqual([]);
  });

  test.each(BUILDS)("keeps calls and reads whose results are unused: $name", (build) => {
    expect(succeed(project, [`dist/effects/${build.name}.js`])).toBe(EFFECTS_OUTPUT);
  });
});
