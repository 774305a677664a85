import type { ParserOptions, PluginObj } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "./options.js";
import { parseIfNominated, type StockParser } from "./syntax/parse.js";
import { lowerLazyMembers, refuseLateMember } from "./transform/index.js";
import { watchLooseness } from "./transform/looseness.js";

export type { MemberOptions, Options } from "./options.js";

// The stated type spares users the need for Babel's own typings.
const plugin = declare((api, options: Options): PluginObj & { parserOverride: unknown } => {
  api.assertVersion("^7.22.0 || ^8.0.0");
  validateOptions(options, PLUGIN_SCHEMA);
  const keepsSource = api.caller((caller) => Boolean(caller && "keepsSource" in caller && caller.keepsSource));
  const loosenessOf = watchLooseness(api);

  return {
    name: "lazy-properties",

    parserOverride(code: string, parserOptions: ParserOptions, parse: StockParser) {
      return parseIfNominated(code, parserOptions, parse)?.file;
    },

    // Runs ahead of every plugin's visitor, so none of them meets a lazy member, whatever their order.
    pre(file) {
      lowerLazyMembers(
        { types: api.types, template: api.template, keepsSource, loose: loosenessOf(file) },
        file,
        options,
      );
    },

    // Other transforms may drop the mark before `post` sees it.
    visitor: {
      Class: ({ node }) => node.body.body.forEach(refuseLateMember),
      ObjectExpression: ({ node }) => node.properties.forEach(refuseLateMember),
    },

    post(file) {
      api.types.traverseFast(file.path.node, refuseLateMember);
    },
  };
}) as (api: object, options: Options | null | undefined, dirname: string) => { name?: string };

export default plugin;
