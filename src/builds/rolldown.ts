// `babel-plugin-lazy-properties/rolldown`: for Rolldown and tsdown.

import { unplugin } from "./unplugin.js";

const lazyProperties: (typeof unplugin)["rolldown"] = unplugin.rolldown;

export = lazyProperties;
