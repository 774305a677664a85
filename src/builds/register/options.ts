// The plugin's options. Node's loader thread has a copy of this module, which must be told of them too.

import Module from "node:module";
import { pathToFileURL } from "node:url";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { registerHooks } from "./syncHooks.js";

export let options: Options = {};

/** Node calls an export of this name with the data given to `module.register`. */
export function initialize(given: Options): void {
  options = given;
}

/** Sets the options of the Babel plugin, for the files that are loaded from now on. */
export function setOptions(given: Options = {}): void {
  validateOptions(given, PLUGIN_SCHEMA);
  initialize(given);
  if (!registerHooks) Module.register(pathToFileURL(__filename), { data: given });
}
