import type { BabelFile, PluginObj } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "./options.js";
import { isParsedWithoutMembers, manipulateOptions, parserOverride } from "./parserHooks.js";
import { isFirstToRun, isOnlyPlugin } from "./otherPlugins.js";
import { requestsOf } from "./transform/caller.js";
import { lowerLazyMembers, refuseLateMembers } from "./transform/index.js";
import { watchLooseness } from "./transform/looseness.js";

export type { MemberOptions, Options } from "./options.js";

// The stated type spares users the need for Babel's own typings.
const plugin = declare((api, options: Options): PluginObj & { parserOverride: unknown } => {
  api.assertVersion("^7.22.0 || ^8.0.0");
  validateOptions(options, PLUGIN_SCHEMA);
  const requests = requestsOf(api);
  const loosenessOf = watchLooseness(api);

  // Runs ahead of every plugin's visitor, so none of them meets a lazy member, whatever their order.
  function pre(file: BabelFile): void {
    // Nearly every file ends here. Only an earlier plugin could have put a member into its tree.
    if (isParsedWithoutMembers(file) && isFirstToRun(file, pre)) return;
    lowerLazyMembers({ types: api.types, template: api.template, requests, loose: loosenessOf(file) }, file, options);
  }

  return {
    name: "lazy-properties",
    manipulateOptions,
    parserOverride,
    pre,

    // Other transforms may drop the mark before `post` sees it.
    visitor: {
      Class: ({ node }) => refuseLateMembers(node.body),
      ObjectExpression: ({ node }) => refuseLateMembers(node),
    },

    post(file) {
      if (!isOnlyPlugin(file)) api.types.traverseFast(file.path.node, refuseLateMembers);
    },
  };
}) as (api: object, options: Options | null | undefined, dirname: string) => { name?: string };

export default plugin;
