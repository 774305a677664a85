// Compiles and runs source text with the built plugin.

const assert = require("node:assert/strict");
const v8 = require("node:v8");
const vm = require("node:vm");
const babel = require("@babel/core");

const plugin = require.resolve("babel-plugin-lazy-properties");
const CACHES = ["value", "getter", "slot"];
const ES5 = ["@babel/preset-env", { targets: "ie 11", modules: false }];

v8.setFlagsFromString("--expose-gc");
const gc = vm.runInNewContext("gc");

/** `options` are the plugin's, or `false` to leave it out. Settings not named here go to Babel. */
function transform(source, { options = {}, ext = "js", syntax = [], plugins = [], presets = [], ...settings } = {}) {
  return babel.transformSync(source, {
    filename: `case.${ext}`,
    configFile: false,
    babelrc: false,
    highlightCode: false,
    parserOpts: { plugins: [...syntax, ...(ext === "jsx" ? ["jsx"] : [])] },
    plugins: options ? [[plugin, options], ...plugins] : plugins,
    presets: ext.startsWith("ts") ? [...presets, "@babel/preset-typescript"] : presets,
    ...settings,
  });
}

function compile(source, settings) {
  return transform(source, settings).code;
}

/** Runs compiled code as the body of a strict function, with `assert`, `gc`, `require` and `scope` in reach. */
function execute(code, scope = {}) {
  const names = { assert, gc, require, ...scope };
  return new Function(...Object.keys(names), `"use strict";\n${code}`)(...Object.values(names));
}

/** Compiles `source`, which may `return` a result, and runs it. */
function evaluate(source, { scope, syntax = [], ...settings } = {}) {
  const parserOpts = { allowReturnOutsideFunction: true, plugins: syntax };
  return execute(compile(source, { sourceType: "script", parserOpts, ...settings }), scope);
}

module.exports = { CACHES, ES5, compile, evaluate, execute, plugin, transform };
