// `babel-plugin-lazy-properties/esbuild`: for esbuild, and the tools that take its plugins.

import { createEsbuildPlugin } from "unplugin";
import type { Options } from "../options.js";
import { definePlugin, type unplugin } from "./unplugin.js";

/** The part of esbuild's plugin API that is used here. */
interface Build {
  initialOptions: { define?: Record<string, string> };
  onStart(start: () => { warnings: { text: string }[] }): void;
}

/** From here, tsup's `dts` setting is out of sight. */
function warnUnderTsup(build: Build): void {
  if (!build.initialOptions.define?.TSUP_FORMAT) return;
  const text = "tsup's `dts` is wrong for lazy members. Use babel-plugin-lazy-properties/tsup, which checks for it.";
  build.onStart(() => ({ warnings: [{ text }] }));
}

const lazyProperties: (typeof unplugin)["esbuild"] = createEsbuildPlugin((options?: Options) => {
  const plugin = definePlugin(options);
  return { ...plugin, esbuild: { ...plugin.esbuild, setup: warnUnderTsup } };
});

export = lazyProperties;
