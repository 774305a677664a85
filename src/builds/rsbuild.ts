// `babel-plugin-lazy-properties/rsbuild`: for Rsbuild and Rslib.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["rsbuild"] = unplugin.rsbuild;

export = lazyProperties;
