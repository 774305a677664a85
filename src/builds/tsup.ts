// `babel-plugin-lazy-properties/tsup`: `/esbuild`, as a plugin of tsup itself. Only such a plugin can see `dts`.

import type { Options } from "../options.js";
import { WAY_OUT } from "./declarations.js";
import { NAME } from "./files.js";
import { unplugin } from "./unplugin.js";

/** The part of tsup's plugin API that is used here. */
interface Context {
  options: { dts?: unknown; experimentalDts?: unknown; esbuildPlugins?: unknown[] };
}

function lazyProperties(options?: Options): { name: string; buildStart(this: Context): void } {
  const plugin: unknown = unplugin.esbuild(options);
  return {
    name: NAME,
    // Runs for each format and each rebuild, on the same settings.
    buildStart() {
      const { dts, experimentalDts, esbuildPlugins = [] } = this.options;
      // We cannot wait to meet a lazy member: esbuild never loads a file from which only types are imported.
      if (dts || experimentalDts) throw new Error(`tsup would write wrong declarations for lazy members. ${WAY_OUT}`);
      this.options.esbuildPlugins = [...new Set([plugin, ...esbuildPlugins])];
    },
  };
}

export = lazyProperties;
