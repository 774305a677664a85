const { spawnSync } = require("node:child_process");
const { createProject } = require("../support/project");
const { adapters, madeByOthers, MEMBERS, setUp } = require("./suites/adapters");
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

madeByOthers(BUNDLERS, ["Rolldown", "Rspack"]);

test.each([
  ["esbuild", '"./member.js" with { type: "text" }'],
  ["Rolldown", '"./member.js"', 'moduleTypes: { ".js": "text" }'],
  ["Rsbuild", '"./member.js?raw"'],
])("%s gives the text of a script as it was written", (name, source, setting = "") => {
  const { project, build } = setUp(BUNDLERS, name);
  project.write({
    "src/member.js": MEMBERS,
    "src/main.js": 'import "./print.mjs";',
    "src/print.mjs": `import text from ${source}; console.log(JSON.stringify(text));`,
  });
  expectSuccess(build((line) => (setting ? `${line}, input: "src/print.mjs", ${setting}` : line)));
  expect(report(project, [setting ? "dist/print.js" : "dist/main.js"])).toBe(MEMBERS);
});

describe("esbuild", () => {
  function bundle(files, edit) {
    const { project, build } = setUp(BUNDLERS, "esbuild");
    project.write(files);
    const run = build(edit);
    expectSuccess(run);
    return { project, output: run.output };
  }

  test("still follows its `loader` setting", () => {
    const main = `import text from "./member.raw.js";
      const h = (tag) => tag; console.log(JSON.stringify({ lazy node: <b />, text }));`;
    const { project, output } = bundle(
      { "src/main.js": main, "src/member.raw.js": MEMBERS },
      (line) => `${line}, loader: { ".js": "jsx", ".raw.js": "text" }, jsxFactory: "h"`,
    );
    expect(report(project, ["dist/main.js"])).toEqual({ node: "b", text: MEMBERS });
    expect(output).toBe("");
  });

  test("maps a file as it would without lazy members, whatever its path holds", () => {
    const names = ["c#/a.js", "b #1.js", "100%25 é.js"];
    const sourcesWith = (keyword) => {
      const files = Object.fromEntries(names.map((name) => [`src/${name}`, `console.log({ ${keyword} a: 1 });`]));
      const { project } = bundle({ ...files, "src/main.js": names.map((name) => `import "./${name}";`).join("") });
      return JSON.parse(project.read("dist/main.js.map")).sources;
    };
    expect(sourcesWith("lazy")).toEqual(sourcesWith(""));
  });

  test.each(["node16", "chrome90", "safari14.1"])("builds subclasses and slots for %s", (target) => {
    const main = `class A extends Object { static #own = 1; lazy a = A.#own; static lazy b = 2; }
      console.log(JSON.stringify([new A().a, A.b, { lazy c: 3 }.c]));`;
    for (const cache of ["value", "slot"]) {
      const edit = (line) => `${line.replace("()", `({ cache: "${cache}" })`)}, target: "${target}"`;
      expect(report(bundle({ "src/main.js": main }, edit).project, ["dist/main.js"])).toEqual([1, 2, 3]);
    }
  });

  test("lowers `stdin`", () => {
    const stdin = { contents: "let n: number = 0; const o = { lazy a: ++n }; console.log(o.a + o.a);", loader: "ts" };
    const { project } = bundle({}, (line) => `${line}, entryPoints: [], stdin: ${JSON.stringify(stdin)}`);
    expect(report(project, ["dist/stdin.js"])).toBe(2);
  });

  test("warns of a directive in a file that another plugin has taken", () => {
    const other = `{ name: "other", setup: (build) => build.onLoad({ filter: /tax\\.ts$/ }, () => ({ contents: "export class Tax {}" })) }`;
    expect(bundle({}, (line) => line.replace("[", `[${other}, `)).output).toMatch(
      /tax\.ts has "use lazy", but another/,
    );
  });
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
