// One plugin for esbuild, Rollup, Rolldown, webpack and Rspack. Each has an entry point of its own.

import path from "node:path";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { lowerScript } from "../lowerScript.js";
import { DeclarationGuard } from "./declarations.js";
import { loaderFor, NAME, OWN_SCRIPT, SCRIPT } from "./files.js";

export const unplugin = createUnplugin<Options | undefined, false>((options = {}) => {
  validateOptions(options, PLUGIN_SCHEMA);
  const declarations = new DeclarationGuard();

  const transform = {
    // Rollup and Rolldown know this, and not `enforce`.
    order: "pre",
    filter: { id: OWN_SCRIPT, code: "lazy" },
    handler(code: string, id: string) {
      const [filename] = id.split("?");
      const lowered = lowerScript(code, filename, options);
      if (lowered) declarations.check(filename);
      return lowered;
    },
  };
  const rollup = { buildStart: ({ plugins }: { plugins: { name?: string }[] }) => declarations.findGenerator(plugins) };

  return { name: NAME, enforce: "pre", transform, rollup, rolldown: rollup, esbuild: esbuildSettings() };
});

/** A file that a plugin has loaded no longer follows the build's `loader` setting by itself. */
function esbuildSettings(): UnpluginOptions["esbuild"] {
  let loaders: Record<string, string> | undefined;
  return {
    onLoadFilter: SCRIPT,
    config(build: { loader?: Record<string, string> }) {
      loaders = build.loader;
    },
    loader(_code: string, file: string) {
      return loaders?.[path.extname(file)] ?? loaderFor(file);
    },
  };
}
