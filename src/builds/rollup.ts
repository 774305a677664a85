// `babel-plugin-lazy-properties/rollup`: for Rollup.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["rollup"] = unplugin.rollup;

export = lazyProperties;
