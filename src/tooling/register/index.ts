// `babel-plugin-lazy-properties/register`: loading this makes Node compile files as it loads them.

import Module from "node:module";
import { pathToFileURL } from "node:url";
import { addHook } from "pirates";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { compileFile, EXTENSIONS, initialize } from "./compileFile.js";
import { load } from "./loadHook.js";

/** New in Node 22.15. Its hooks need no thread, and also see the imports of an ES module that is required. */
const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof load }) => void };

function registerOnLoaderThread(name: string, data?: Options): void {
  Module.register(name, pathToFileURL(__filename), { data });
}

/** Sets the options of the Babel plugin, for the files that are loaded from now on. */
function register(options: Options = {}): void {
  validateOptions(options, PLUGIN_SCHEMA);
  initialize(options);
  if (!registerHooks) registerOnLoaderThread("./compileFile.js", options);
}

/** The `require` hook makes Node guess a file's format, so it takes no file that it need not. */
function needsRequireHook(filename: string): boolean {
  const format = compileFile(filename)?.format;
  return format === "commonjs" || (format === "module" && !registerHooks);
}

process.setSourceMapsEnabled(true);
if (registerHooks) registerHooks({ load });
else registerOnLoaderThread("./loadHook.js");
addHook((code, filename) => compileFile(filename)?.source ?? code, { exts: EXTENSIONS, matcher: needsRequireHook });

export = register;
