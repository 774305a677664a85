// `babel-plugin-lazy-properties/rolldown`: for Rolldown and tsdown.

import type { Options } from "../options.js";
import { pluginList, type PluginList } from "./pluginList.js";
import { unplugin } from "./unplugin.js";

function lazyProperties(options?: Options): PluginList<ReturnType<typeof unplugin.rolldown>[number]> {
  return pluginList(unplugin.rolldown(options));
}

export = lazyProperties;
