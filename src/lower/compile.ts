// Runs the plugin over one file, for the tools that work without a Babel config.

import { transformSync, version, type BabelFileResult, type TransformOptions } from "@babel/core";
import type { ParserPlugin } from "@babel/parser";
import plugin from "../index.js";
import type { Options } from "../options.js";
import { analyze, mayHaveLazyMembers, parserOptionsFor } from "../syntax/index.js";
import { isMisuse, isUnrelatedToLazy } from "../syntax/source.js";
import { inAnyDialect } from "../syntax/dialects.js";

/** Standard syntax that the older releases of Babel 7 parse only on request. */
const RECENT_SYNTAX: ParserPlugin[] = ["explicitResourceManagement", "regexpUnicodeSets"];

/** Node 20 and Vite also take the older `assert { … }`, which Babel 8 does not parse. */
const IMPORT_ATTRIBUTES: ParserPlugin[] = version.startsWith("7.")
  ? [["importAttributes", { deprecatedAssertSyntax: true }]]
  : [];

export function isDependency(filename: string): boolean {
  return filename.split(/[\\/]/).includes("node_modules");
}

/** A file that holds mere look-alikes is left to its own parser, which may know syntax that Babel does not. */
export function needsLowering(code: string, filename: string): boolean {
  if (!mayHaveLazyMembers(code)) return false;
  try {
    const { members, file } = inAnyDialect([parserOptionsFor(filename)], (dialect) => analyze(code, dialect));
    return members.length > 0 || Boolean(file.errors?.some(isMisuse));
  } catch (error) {
    // Compiling reports it, with a code frame.
    return !isUnrelatedToLazy(error);
  }
}

/** `settings` go to Babel. */
export function compile(
  code: string,
  options: Options,
  settings: TransformOptions,
): BabelFileResult & { code: string } {
  const { plugins, parserOpts } = settings;
  return transformSync(code, {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    compact: false,
    // Babel 7.22 would print them in a form that no engine took up.
    generatorOpts: { importAttributesKeyword: "with" },
    ...settings,
    plugins: [[plugin, options], ...(plugins ?? [])],
    parserOpts: { ...parserOpts, plugins: [...RECENT_SYNTAX, ...IMPORT_ATTRIBUTES, ...(parserOpts?.plugins ?? [])] },
  }) as BabelFileResult & { code: string };
}
