// `babel-plugin-lazy-properties/rsbuild`: for Rsbuild and Rslib.

import type { Options } from "../options.js";
import { pluginList, type PluginList } from "./pluginList.js";
import { unplugin } from "./unplugin.js";

function lazyProperties(options?: Options): PluginList<ReturnType<typeof unplugin.rsbuild>[number]> {
  return pluginList(unplugin.rsbuild(options));
}

export = lazyProperties;
