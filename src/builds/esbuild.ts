// `babel-plugin-lazy-properties/esbuild`: for esbuild, and the tools that take its plugins.

import type { Options } from "../options.js";
import { esbuildPlugin, type Plugin } from "./esbuildPlugin.js";

/** From here, tsup's `dts` setting is out of sight. */
const UNDER_TSUP =
  "tsup's `dts` is wrong for the `lazy` keyword. Use babel-plugin-lazy-properties/tsup, which checks for it.";

function lazyProperties(options?: Options): Plugin {
  const plugin = esbuildPlugin(options);
  return {
    ...plugin,
    setup(build) {
      if (build.initialOptions.define?.TSUP_FORMAT) build.onStart(() => ({ warnings: [{ text: UNDER_TSUP }] }));
      return plugin.setup(build);
    },
  };
}

export = lazyProperties;
