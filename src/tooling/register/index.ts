// `babel-plugin-lazy-properties/register`: loading this makes Node compile files as it loads them.

import Module from "node:module";
import { pathToFileURL } from "node:url";
import { addHook } from "pirates";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { compileFile, compileURL, EXTENSIONS, initialize, type LoadContext } from "./loader.js";

type SyncLoadHook = (url: string, context: LoadContext, next: (url: string, context: LoadContext) => object) => object;

/** From Node 22.15, one hook serves both `import` and `require`. */
const { registerHooks } = Module as { registerHooks?: (hooks: { load: SyncLoadHook }) => void };

function registerOnLoaderThread(name: string, data?: Options): void {
  Module.register(name, pathToFileURL(__filename), { data });
}

/** Sets the options of the Babel plugin, for the files that are loaded from now on. */
function register(options: Options = {}): void {
  validateOptions(options, PLUGIN_SCHEMA);
  initialize(options);
  if (!registerHooks) registerOnLoaderThread("./loader.js", options);
}

process.setSourceMapsEnabled(true);
if (registerHooks) {
  registerHooks({ load: (url, context, next) => compileURL(url, context) ?? next(url, context) });
  // Lets `require("./name")` find name.ts. The hook above does the compiling.
  addHook((code) => code, { exts: [".ts"], matcher: () => false });
} else {
  registerOnLoaderThread("./importHook.js");
  addHook((code, filename) => compileFile(filename)?.source ?? code, { exts: EXTENSIONS });
}

export = register;
