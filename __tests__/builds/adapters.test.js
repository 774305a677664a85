const { createProject } = require("../support/project");
const { adapters, setUp } = require("./suites/adapters");
const { expectSuccess, report } = require("./support/run");
const { CURRENT } = require("./support/toolchains");

adapters(CURRENT, ["Rollup", "webpack", "webpack with /loader"]);

test("options arrive, and imported helpers suit both CommonJS and a module that imports nothing", () => {
  const { project, build } = setUp(CURRENT, "webpack");
  project.write({
    "src/common.js": "module.exports = { lazy a: 1 };",
    "src/bare.mjs": "globalThis.bare = { lazy b: 2 };",
    "src/main.js": `import common from "./common.js"; import "./bare.mjs";
      console.log(JSON.stringify([common.a, bare.b, Object.keys(bare)]));`,
  });
  expectSuccess(build((line) => line.replace("()", '({ helpers: "import", enumerable: false })')));
  expect(report(project, ["dist/main.js"])).toEqual([1, 2, []]);
});

test("each adapter is a function, to `import` and to `require`", () => {
  const script = `
    import { createRequire } from "node:module";
    const found = [];
    for (const name of ["esbuild", "rollup", "rolldown", "webpack", "rspack", "rsbuild", "tsup", "bun", "loader"]) {
      const entry = "babel-plugin-lazy-properties/" + name;
      const imported = (await import(entry)).default;
      found.push(typeof imported === "function" && imported === createRequire(import.meta.url)(entry));
    }
    console.log(JSON.stringify(found));
  `;
  expect(report(createProject({ files: { "load.mjs": script } }), ["load.mjs"])).toEqual(Array(9).fill(true));
});

test("a wrong option stops the build", () => {
  const { output, status } = setUp(CURRENT, "Rollup").build((line) => line.replace("()", '({ cache: "slots" })'));
  expect(output).toMatch(/Option "cache" must be .*, not "slots"/);
  expect(status).toBe(1);
});
