// The plugin's part in parsing a file.

import type { BabelFile, ParserOptions, TransformOptions, types as t } from "@babel/core";
import { hasOneParser } from "./otherPlugins.js";
import { mayHaveDirective } from "./syntax/directive.js";
import { KEYWORD } from "./syntax/nominate.js";
import { parseCandidates, parseText, type StockParser } from "./syntax/parse.js";
import { isUnrelatedToLazy } from "./syntax/source.js";

// Each call of Babel makes its own parser options and shows them to every hook, so they stand for that call.
const withOneParser = new WeakSet<ParserOptions>();
const withoutMembers = new WeakSet<ParserOptions>();

export function manipulateOptions(options: TransformOptions, parserOptions: ParserOptions): void {
  if (hasOneParser(options)) withOneParser.add(parserOptions);
}

/** Returning nothing leaves the file to another plugin's parser, or to Babel's. */
export function parserOverride(code: string, options: ParserOptions, parse: StockParser): t.File | undefined {
  try {
    return withOneParser.has(options) ? parseAlone(code, options, parse) : parseBesideAnother(code, options, parse);
  } catch (error) {
    if (!isUnrelatedToLazy(error)) throw error;
  }
}

/** Hands over a tree without members too, so that Babel need not parse the file again. */
function parseAlone(code: string, options: ParserOptions, parse: StockParser): t.File | undefined {
  const parsed = code.includes(KEYWORD) ? parseText(code, options, parse) : undefined;
  if (!parsed?.members.length && !mayHaveDirective(code)) withoutMembers.add(options);
  return parsed?.file;
}

/** Only one plugin may answer, so this one does only for a file with the keyword. */
function parseBesideAnother(code: string, options: ParserOptions, parse: StockParser): t.File | undefined {
  const parsed = parseCandidates(code, options, parse);
  return parsed?.members.length ? parsed.file : undefined;
}

/** Never true of a tree that was handed to `transformFromAst`, whatever text came with it. */
export function isParsedWithoutMembers({ opts }: BabelFile): boolean {
  return Boolean(opts.parserOpts && withoutMembers.has(opts.parserOpts));
}
