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

function adapters(toolchain, names) {
  describe.each(names)("%s", (name) => {
    test("the bundle runs, and a throw in an initializer points at the user's line and column", () => {
      const { project, build } = setUp(toolchain, name);
      expectSuccess(build());
      expectApp(report(project, ["--enable-source-maps", "dist/main.js"]));
    });

    test("a compile error stops the build, at the user's line and column", () => {
      const { project, build } = setUp(toolchain, name);
      project.write(WRONG);
      expectCompileError(build());
    });
  });
}

module.exports = { adapters, setUp };
