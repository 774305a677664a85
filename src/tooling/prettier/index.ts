// `babel-plugin-lazy-properties/prettier`. It takes the names of Prettier's own parsers and printer,
// so that file types, embedded code and options work as they do without it.

import type { Parser, Printer } from "prettier";
import { requirePeer } from "../requirePeer.js";
import { wrapParser, type Node } from "./parser.js";
import { wrapPrinter } from "./printer.js";

interface StockPlugin {
  parsers: Record<string, Parser<Node>>;
  printers: Record<string, Printer<Node>>;
}

function stockPlugin(name: string): StockPlugin {
  return requirePeer(`prettier/plugins/${name}`, "prettier");
}

const STOCK_PLUGIN_OF = {
  babel: "babel",
  "babel-flow": "babel",
  "babel-ts": "babel",
  flow: "flow",
  typescript: "typescript",
};

// Getters, because some parsers take long to load.
const parsers: Record<string, Parser> = {};
for (const [name, plugin] of Object.entries(STOCK_PLUGIN_OF)) {
  Object.defineProperty(parsers, name, { enumerable: true, get: () => wrapParser(stockPlugin(plugin).parsers[name]) });
}

const printers: Record<string, Printer> = { estree: wrapPrinter(stockPlugin("estree").printers.estree) };

export = { parsers, printers };
