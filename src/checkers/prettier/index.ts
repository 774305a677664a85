// `babel-plugin-lazy-properties/prettier`. It takes the names of Prettier's own parsers and printer,
// so that file types, embedded code and options work as they do without it.

import type { Parser, Plugin, Printer } from "prettier";
import { requirePeer } from "../../host/requirePeer.js";
import { aliasLanguages, aliasOf, aliasParser, delegateTo } from "./delegate.js";
import { componentParser, scriptParser, type Node } from "./parser.js";
import { wrapPrinter } from "./printer.js";

function stockPlugin(name: string): Required<Plugin> {
  return requirePeer(`prettier/plugins/${name}`, "prettier");
}

const STOCK_PLUGIN_OF = {
  babel: "babel",
  "babel-flow": "babel",
  "babel-ts": "babel",
  flow: "flow",
  typescript: "typescript",
};

const parsers: Record<string, Parser> = {};

/** With getters, because a stock plugin takes long to load. */
function addParser(name: string, create: () => Parser): void {
  Object.defineProperties(parsers, {
    [name]: { enumerable: true, get: create },
    [aliasOf(name)]: { enumerable: true, get: () => aliasParser(name, create(), parsers) },
  });
}

for (const [name, plugin] of Object.entries(STOCK_PLUGIN_OF)) {
  addParser(name, () => scriptParser(delegateTo(name, stockPlugin(plugin).parsers[name], parsers)));
}
addParser("vue", () => componentParser(delegateTo("vue", stockPlugin("html").parsers.vue, parsers)));

const estree = stockPlugin("estree");
const vue = { name: "Vue", extensions: [".vue"], parsers: ["vue"], vscodeLanguageIds: ["vue"] };
const languages = aliasLanguages([...estree.languages, vue].filter((language) => language.parsers[0] in parsers));
const printers: Record<string, Printer> = { estree: wrapPrinter(estree.printers.estree as Printer<Node>) };

export = { languages, parsers, printers };
