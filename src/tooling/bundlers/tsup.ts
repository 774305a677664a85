// `babel-plugin-lazy-properties/tsup`: `/esbuild`, as a plugin of tsup itself. Only such a plugin can see `dts`.

import { createEsbuildPlugin } from "unplugin";
import type { Options } from "../../options.js";
import { DeclarationGuard } from "./declarations.js";
import { NAME } from "./files.js";
import { definePlugin } from "./unplugin.js";

/** The part of tsup's plugin API that is used here. */
interface Context {
  options: { dts?: unknown; experimentalDts?: unknown; esbuildPlugins?: unknown[] };
}

function lazyProperties(options?: Options): { name: string; buildStart(this: Context): void } {
  const declarations = new DeclarationGuard();
  const plugin = createEsbuildPlugin(() => definePlugin(options, declarations))(undefined);
  return {
    name: NAME,
    // Runs for each format and each rebuild, on the same settings.
    buildStart() {
      const { dts, experimentalDts, esbuildPlugins = [] } = this.options;
      declarations.generator = dts || experimentalDts ? "tsup" : undefined;
      this.options.esbuildPlugins = [...new Set([plugin, ...esbuildPlugins])];
    },
  };
}

export = lazyProperties;
