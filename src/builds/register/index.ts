// `babel-plugin-lazy-properties/register`: loading this makes Node compile files as it loads them.

import Module from "node:module";
import { pathToFileURL } from "node:url";
import threads from "node:worker_threads";
import { addHook } from "pirates";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { compileFile, EXTENSIONS, initialize } from "./compile.js";
import { warnOfUnmappedCoverage } from "./coverage.js";
import { load } from "./loadHook.js";
import { registerHooks } from "./syncHooks.js";

function registerOnLoaderThread(name: string, data?: Options): void {
  Module.register(name, pathToFileURL(__filename), { data });
}

/** Sets the options of the Babel plugin, for the files that are loaded from now on. */
function register(options: Options = {}): void {
  validateOptions(options, PLUGIN_SCHEMA);
  initialize(options);
  if (!registerHooks) registerOnLoaderThread("./compile.js", options);
}

/** The `require` hook makes Node guess a file's format, so it takes no file that it need not. */
function needsRequireHook(filename: string): boolean {
  const format = compileFile(filename)?.format;
  return format === "commonjs" || (format === "module" && !registerHooks);
}

// `--require` also runs this on Node's loader thread, where our hooks would break those of other tools.
if (!(threads as { isInternalThread?: boolean }).isInternalThread) {
  warnOfUnmappedCoverage();
  process.setSourceMapsEnabled(true);
  if (registerHooks) registerHooks({ load });
  else registerOnLoaderThread("./loadHook.js");
  addHook((code, filename) => compileFile(filename)?.source ?? code, { exts: EXTENSIONS, matcher: needsRequireHook });
}

export = register;
