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

// Prettier calls these factories on demand; some parsers take long to load.
const parser = (plugin: string, name: string) => (): Parser => wrapParser(stockPlugin(plugin).parsers[name]);

export const parsers = {
  babel: parser("babel", "babel"),
  "babel-flow": parser("babel", "babel-flow"),
  "babel-ts": parser("babel", "babel-ts"),
  flow: parser("flow", "flow"),
  typescript: parser("typescript", "typescript"),
};

export const printers = { estree: (): Printer => wrapPrinter(stockPlugin("estree").printers.estree) };

export default { parsers, printers };
