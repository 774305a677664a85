// `babel-plugin-lazy-properties/rollup`: for Rollup.

import type { Options } from "../options.js";
import { pluginList, type PluginList } from "./pluginList.js";
import { unplugin } from "./unplugin.js";

function lazyProperties(options?: Options): PluginList<ReturnType<typeof unplugin.rollup>[number]> {
  return pluginList(unplugin.rollup(options));
}

export = lazyProperties;
