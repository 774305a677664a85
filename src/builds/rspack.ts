// `babel-plugin-lazy-properties/rspack`: for Rspack, and the tools that take its plugins.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["rspack"] = unplugin.rspack;

export = lazyProperties;
