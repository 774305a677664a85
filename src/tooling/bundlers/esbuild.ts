// `babel-plugin-lazy-properties/esbuild`: for esbuild and tsup.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["esbuild"] = unplugin.esbuild;

export = lazyProperties;
