// One plugin for esbuild, Rollup, Rolldown, webpack, Rspack and Rsbuild. Each has an entry point of its own.

import { readFileSync } from "node:fs";
import path from "node:path";
import { createUnplugin, type UnpluginOptions } from "unplugin";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { needsLowering } from "../lower/compile.js";
import { isFile, isTypeScript } from "../host/files.js";
import { lowerScript } from "../lower/script.js";
import { DeclarationGuard } from "./declarations.js";
import { loaderFor, NAME, OWN_SCRIPT, SCRIPT } from "./files.js";

export const unplugin = createUnplugin<Options | undefined, false>(definePlugin);

export function definePlugin(options: Options = {}): UnpluginOptions {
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
  const rollup = rollupHooks(declarations);
  const rsbuild = { setup: (api: RsbuildAPI) => findRslibGenerator(api, declarations) };

  return { name: NAME, enforce: "pre", transform, rollup, rolldown: rollup, rsbuild, esbuild: esbuildSettings() };
}

function rollupHooks(declarations: DeclarationGuard) {
  let hasTypeScriptPlugin = false;
  return {
    buildStart({ plugins }: { plugins: { name?: string }[] }) {
      const isInBuild = (name: string) => plugins.some((plugin) => plugin.name === name);
      declarations.findGenerator(isInBuild);
      hasTypeScriptPlugin = isInBuild("typescript");
    },
    // That plugin compiles the file on disk, ahead of any transform. It warns, and makes a lazy member eager.
    load: {
      order: "pre" as const,
      filter: { id: OWN_SCRIPT },
      handler(id: string) {
        if (!hasTypeScriptPlugin || !OWN_SCRIPT.test(id) || !isTypeScript(id) || !isFile(id)) return;
        if (!needsLowering(readFileSync(id, "utf8"), id)) return;
        throw new Error(
          `${id} has lazy members, which @rollup/plugin-typescript would compile wrongly. ` +
            "Remove types with @rollup/plugin-swc, -sucrase or -babel instead, and check them with lazy-tsc.",
        );
      },
    },
  };
}

/** The part of Rsbuild's plugin API that is used here. */
interface RsbuildAPI {
  modifyEnvironmentConfig(modify: (config: unknown, environment: { name: string }) => void): void;
  isPluginExists(name: string, where: { environment: string }): boolean;
}

/** Rslib gives each format an environment, with plugins of its own. */
function findRslibGenerator(api: RsbuildAPI, declarations: DeclarationGuard): void {
  api.modifyEnvironmentConfig((_config, { name: environment }) => {
    declarations.findGenerator((name) => api.isPluginExists(name, { environment }));
  });
}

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
