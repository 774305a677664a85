const { spawnSync } = require("node:child_process");
const { createProject } = require("../support/project");
const { adapters, setUp } = require("./suites/adapters");
const { appFiles, expectApp, expectCompileError, WRONG } = require("./support/app");
const { row } = require("./support/recipes");
const { expectSuccess, report } = require("./support/run");
const { BUNDLERS } = require("./support/toolchains");

adapters(BUNDLERS, [
  "esbuild",
  "tsup",
  "tsup with /esbuild",
  "Rolldown",
  "tsdown",
  "Rspack",
  "Rspack with /loader",
  "Rsbuild",
  "Rsbuild with /rspack",
]);

test("esbuild still follows its `loader` setting", () => {
  const { project, build } = setUp(BUNDLERS, "esbuild");
  project.write({ "src/main.js": "const h = (tag) => tag; console.log(JSON.stringify({ lazy node: <b /> }));" });
  expectSuccess(build((line) => `${line}, loader: { ".js": "jsx" }, jsxFactory: "h"`));
  expect(report(project, ["dist/main.js"])).toEqual({ node: "b" });
});

describe("Bun", () => {
  function setUpBun(files) {
    const project = createProject({ ...BUNDLERS, tools: ["@babel/core", "bun"], files: { ...appFiles(), ...files } });
    function bun(...args) {
      const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, DO_NOT_TRACK: "1" };
      const { status, stdout, stderr } = spawnSync(project.binPath("bun"), args, {
        cwd: project.folder,
        env,
        encoding: "utf8",
      });
      return { status, stdout, output: stdout + stderr };
    }
    return { project, bun };
  }

  const preload = { "bunfig.toml": 'preload = ["./lazy.js"]', "lazy.js": Object.values(row("Bun")).join("\n") };

  test("builds", () => {
    const { header, line } = row("Bun.build");
    const { project, bun } = setUpBun({
      "build.js": `${header} await Bun.build({ entrypoints: ["src/main.js"], outdir: "dist", sourcemap: "linked", ${line} });`,
    });
    expect(bun("build.js")).toMatchObject({ status: 0, output: "" });
    expectApp(report(project, ["--enable-source-maps", "dist/main.js"]), { columns: false });
  });

  test("runs", () => {
    const { status, stdout, output } = setUpBun(preload).bun("src/main.js");
    expectSuccess({ status, output });
    expectApp(JSON.parse(stdout), { columns: false });
  });

  test("runs CommonJS, with lazy members and without", () => {
    const { bun } = setUpBun({
      ...preload,
      "plain.cjs": "// cached, lazy init\nexports.a = 1;",
      "main.cjs": 'module.exports = { lazy b: require("./plain.cjs").a + 1 }; console.log(module.exports.b);',
    });
    expect(bun("main.cjs")).toMatchObject({ status: 0, output: "2\n" });
  });

  test("reports a compile error", () => {
    expectCompileError(setUpBun({ ...preload, ...WRONG }).bun("src/main.js"));
  });
});
