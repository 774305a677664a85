// `babel-plugin-lazy-properties/lower`: the one function behind every adapter.

import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { lowerScript, type Lowered } from "./lowerScript.js";

export type { Lowered, SourceMap } from "./lowerScript.js";

/**
 * Lowers lazy members and nothing else: types, JSX, Flow and decorators stay.
 * Returns nothing for a file without lazy members. The extension of `filename` tells the language.
 */
export function lower(code: string, filename: string, options: Options = {}): Lowered | undefined {
  if (typeof code !== "string" || typeof filename !== "string") {
    throw new TypeError(
      "lazy-properties: lower(code, filename, options?) takes the code and its file's name as strings.",
    );
  }
  validateOptions(options, PLUGIN_SCHEMA);
  return lowerScript(code, filename, options);
}
