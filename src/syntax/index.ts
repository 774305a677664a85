// `babel-plugin-lazy-properties/syntax`: the parser, for tools.

import { parse as stockParse, type ParserOptions, type ParserPlugin } from "@babel/parser";
import { hasCandidate } from "./nominate.js";
import { parseText, type Parsed } from "./parse.js";

export { mayHaveDirective } from "./directive.js";
export type { LazyMember } from "./confirm.js";
export type { Parsed } from "./parse.js";
export type { LocatedError } from "./source.js";

/** Like `parse` of `@babel/parser`. A lazy member is the plain member it resembles, with `lazy: true`. */
export function parse(code: string, options: ParserOptions = {}): Parsed["file"] {
  return analyze(code, options).file;
}

/** Parses, and also tells where the lazy members are. */
export function analyze(code: string, options: ParserOptions = {}): Parsed {
  return parseText(code, options, stockParse);
}

/** A quick test for the keyword, without parsing. `false` is certain; `true` is not. */
export function mayHaveLazyMembers(code: string): boolean {
  return hasCandidate(code);
}

/** Lenient options for a tool that knows only the file's name, and leaves other checks to its own parser. */
export function parserOptionsFor(filename: string): ParserOptions {
  const plugins: ParserPlugin[] = [
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "exportDefaultFrom",
    "sourcePhaseImports",
  ];
  if (/\.[cm]?ts$/.test(filename)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/.test(filename) }]);
  else plugins.push("jsx", filename.endsWith(".tsx") ? "typescript" : "flow");
  return {
    plugins,
    sourceType: "unambiguous",
    errorRecovery: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  };
}
