// A user's TypeScript project.

const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../../support/project");
const { COMPILER_OPTIONS } = require("./cases");

/** `toolchain` names a folder of __tests__/toolchains, and `name` the package in it that plays `typescript`. */
function compiler(toolchain, name = "typescript") {
  const folder = path.join(toolchain ? path.join(ROOT, "__tests__/toolchains", toolchain) : ROOT, "node_modules", name);
  return { folder, version: JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")).version };
}

function tsconfig(options, rest) {
  return { compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...rest };
}

/** The compiler options that give lazy-tsc the plugin's options. */
function withOptions(options) {
  return { plugins: [{ name: "babel-plugin-lazy-properties/typescript", ...options }] };
}

function createTypeScriptProject({ folder }, files, options) {
  const project = createProject({ files: { "tsconfig.json": tsconfig(options), ...files } });
  fs.symlinkSync(folder, project.at("node_modules/typescript"), "junction");
  const bin = project.binPath("babel-plugin-lazy-properties", "lazy-tsc");
  return {
    ...project,
    bin,
    lazyTsc: (...args) => project.node([bin, ...args]),
    tsc: (...args) => project.node([project.binPath("typescript", "tsc"), ...args]),
    list: (name) => fs.readdirSync(project.at(name)).sort(),
  };
}

/** Each as `file(line,column): code`. */
function errorsIn(output) {
  return Array.from(output.matchAll(/^(.*?)error TS(\d+)/gm), ([, place, code]) => place + code).sort();
}

module.exports = { compiler, createTypeScriptProject, errorsIn, tsconfig, withOptions };
