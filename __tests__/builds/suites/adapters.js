// The adapters on unplugin, and the loader: each by its row in docs/builds.md.

const { createProject } = require("../../support/project");
const { appFiles, expectApp, expectCompileError, WRONG } = require("../support/app");
const { row } = require("../support/recipes");
const { expectSuccess, report } = require("../support/run");

const webpackLike = (name, from, settings) => `
  import ${name} from "${from}";
  const config = { mode: "production", target: "node", entry: "./src/main.js", devtool: "source-map", optimization: { minimize: false }, ${settings} };
  ${name}(config, (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) { console.error(error ?? stats.toString()); process.exitCode = 1; }
  });
`;
const rsbuildConfig = (line) => `export default {
  source: { entry: { main: "./src/main.js" } }, output: { target: "node", minify: false, sourceMap: { js: "source-map" } }, ${line} };`;
const SWC = '{ test: /\\.ts$/, loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" } } } }';
const LOADER = '{ test: /\\.[jt]s$/, enforce: "pre", loader: "babel-plugin-lazy-properties/loader" }';

/** `config` writes dist/main.js, given the line from the docs. It is a script, unless there is a `command` to read it. */
const BUILDS = {
  esbuild: {
    tool: "esbuild",
    toOldTarget: (line) => `target: "es2020", ${line}`,
    config: (line) => `import { build } from "esbuild";
      await build({ entryPoints: ["src/main.js"], bundle: true, outdir: "dist", sourcemap: true, ${line} });`,
  },
  tsup: {
    tool: "tsup",
    also: ["typescript"],
    command: ["tsup"],
    config: (line) => `export default { entry: ["src/main.js"], sourcemap: true, ${line} };`,
  },
  "tsup with /esbuild": {
    tool: "tsup",
    also: ["typescript"],
    row: "esbuild",
    command: ["tsup"],
    config: () => 'export default { entry: ["src/main.js"], sourcemap: true, esbuildPlugins: [lazyProperties()] };',
  },
  Rollup: {
    tool: "rollup",
    typed: false,
    config: (line) => `import { rollup } from "rollup";
      await (await rollup({ input: "src/main.js", ${line} })).write({ dir: "dist", sourcemap: true });`,
  },
  Rolldown: {
    tool: "rolldown",
    toOldTarget: (line) => `transform: { target: "es2020" }, ${line}`,
    config: (line) => `import { build } from "rolldown";
      await build({ input: "src/main.js", output: { dir: "dist", sourcemap: true }, ${line} });`,
  },
  tsdown: {
    tool: "tsdown",
    command: ["tsdown"],
    config: (line) =>
      `export default { entry: ["src/main.js"], sourcemap: true, outExtensions: () => ({ js: ".js" }), ${line} };`,
  },
  webpack: { tool: "webpack", typed: false, config: (line) => webpackLike("webpack", "webpack", line) },
  Rspack: {
    tool: "@rspack/core",
    config: (line) => webpackLike("rspack", "@rspack/core", `module: { rules: [${SWC}] }, ${line}`),
  },
  Rsbuild: { tool: "@rsbuild/core", command: ["rsbuild", "build"], config: rsbuildConfig },
  "Rsbuild with /rspack": {
    tool: "@rsbuild/core",
    row: "Rspack",
    command: ["rsbuild", "build"],
    config: (line) => rsbuildConfig(`tools: { rspack: { ${line} } }`),
  },
  "webpack with /loader": {
    tool: "webpack",
    typed: false,
    row: "webpack",
    config: () => webpackLike("webpack", "webpack", `module: { rules: [${LOADER}] }`),
  },
  "Rspack with /loader": {
    tool: "@rspack/core",
    row: "Rspack",
    config: () => webpackLike("rspack", "@rspack/core", `module: { rules: [${SWC}, ${LOADER}] }`),
  },
};

/** A project with the app, and `build`, which may be given what to write in place of the docs' line. */
function setUp({ toolchain }, name) {
  const { tool, also = [], typed, command, config, row: rowName = name } = BUILDS[name];
  const project = createProject({ toolchain, tools: ["@babel/core", tool, ...also], files: appFiles({ typed }) });
  const { header, line } = row(rowName);
  function build(edit = (text) => text) {
    const file = command ? `${command[0]}.config.mjs` : "build.mjs";
    project.write({ [file]: `${header}\n${config(edit(line))}` });
    return project.node(command ? [project.binPath(tool, command[0]), ...command.slice(1)] : [file]);
  }
  return { project, build };
}

const CLASSES = `class NotFound extends Error { name = this.constructor.name; get detail() { "use lazy"; return 1; } }
const Cart = class { lazy total = 1; };
const models = [];
for (const table of ["users", "posts"]) {
  class Model { static lazy table = table; }
  models.push(Model);
}
console.log(JSON.stringify([new NotFound().name, Cart.name, ...models.map(({ name, table }) => name + " " + table)]));`;

function adapters(toolchain, names) {
  describe.each(names)("%s", (name) => {
    test("the bundle runs, and a throw in an initializer points at the user's line and column", () => {
      const { project, build } = setUp(toolchain, name);
      expectSuccess(build());
      expectApp(report(project, ["--enable-source-maps", "dist/main.js"]));
    });

    test("classes keep their names, and those of one loop their own members", () => {
      const { project, build } = setUp(toolchain, name);
      project.write({ "src/main.js": CLASSES });
      expectSuccess(build(BUILDS[name].toOldTarget));
      expect(report(project, ["dist/main.js"])).toEqual(["NotFound", "Cart", "Model users", "Model posts"]);
    });

    test("a compile error stops the build, at the user's line and column", () => {
      const { project, build } = setUp(toolchain, name);
      project.write(WRONG);
      expectCompileError(build());
    });
  });
}

const MEMBERS = 'export default { lazy a: 1, get b() { "use lazy"; return 2; } };';

/** Makes a module of a word, as the plugins for .mdx and .vue files make one of theirs. */
const COMPILE = `(word) => 'let n = 0; export default { get ' + word + '() { "use lazy"; return ++n; } };'`;

function madeByOthers(toolchain, names) {
  test.each(names)("%s lowers the directive in a module that another plugin has made", (name) => {
    const { project, build } = setUp(toolchain, name);
    project.write({
      "word-loader.cjs": `module.exports = ${COMPILE};`,
      "src/a.word": "count",
      "src/main.js": 'import made from "./a.word"; console.log(JSON.stringify([made.count, made.count]));',
    });
    const plugin = `{ name: "word", transform: (code, id) => (id.endsWith(".word") ? { code: (${COMPILE})(code), map: null } : null) }`;
    const rule = 'module: { rules: [{ test: /\\.word$/, loader: "./word-loader.cjs" }] }';
    expectSuccess(build((line) => (name.startsWith("Roll") ? line.replace("]", `, ${plugin}]`) : `${line}, ${rule}`)));
    expect(report(project, ["dist/main.js"])).toEqual([1, 1]);
  });
}

module.exports = { adapters, madeByOthers, MEMBERS, setUp };
