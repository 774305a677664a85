// `babel-plugin-lazy-properties/rspack`: for Rspack and Rsbuild.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["rspack"] = unplugin.rspack;

export = lazyProperties;
