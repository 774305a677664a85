// `babel-plugin-lazy-properties/webpack`: for webpack.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["webpack"] = unplugin.webpack;

export = lazyProperties;
