// The plugin's options in tsconfig.json. They stand in the editor plugin's entry, which tsc ignores and `extends` passes on:
//
//   "plugins": [{ "name": "babel-plugin-lazy-properties/typescript", "cache": "slot" }]

import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../../options.js";
import { invalidOptions, type ProjectError } from "../ownErrors.js";

const PLUGIN_NAME = "babel-plugin-lazy-properties/typescript";

export interface PluginOptions {
  options: Options;
  /** While there is one, nothing is lowered. */
  error?: ProjectError;
}

/** `plugins` is that of `compilerOptions`, as the user wrote it. */
export function readPluginOptions(plugins: unknown): PluginOptions {
  const options = { ...findEntry(plugins) };
  delete options.name;
  try {
    validateOptions(options, PLUGIN_SCHEMA);
    return { options };
  } catch (error) {
    return { options, error: invalidOptions(PLUGIN_NAME, (error as Error).message) };
  }
}

export function findEntry(plugins: unknown): Record<string, unknown> | undefined {
  const entries = Array.isArray(plugins) ? (plugins as (Record<string, unknown> | null)[]) : [];
  return entries.find((entry) => entry?.name === PLUGIN_NAME) ?? undefined;
}
