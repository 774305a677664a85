// `babel-plugin-lazy-properties/lower`: the one function behind every adapter.

import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { lowerComponent } from "./component.js";
import { lowerScript, type Lowered } from "./script.js";
import { isComponent } from "./scriptBlocks.js";

export type { Lowered, SourceMap } from "./script.js";

/**
 * Lowers lazy members and nothing else: types, JSX, Flow and decorators stay, and so does each line's number.
 * Returns nothing for a file without lazy members. The extension of `filename` tells the language.
 */
export function lower(code: string, filename: string, options: Options = {}): Lowered | undefined {
  if (typeof code !== "string" || typeof filename !== "string") {
    throw new TypeError(
      "lazy-properties: lower(code, filename, options?) takes the code and its file's name as strings.",
    );
  }
  validateOptions(options, PLUGIN_SCHEMA);
  return (isComponent(filename) ? lowerComponent : lowerScript)(code, filename, options);
}
