// Parses a script for splicing, once on the usual path, and with the parser of the Babel that will transform it.

import { parseSync, version, type ParserOptions } from "@babel/core";
import type { ParserPlugin } from "@babel/parser";
import { usesCommonJS } from "../host/format.js";
import type { Options } from "../options.js";
import { inAnyDialect } from "../syntax/dialects.js";
import { mayHaveDirective, parserOptionsFor } from "../syntax/index.js";
import { parseCandidates, type Parsed, type StockParser } from "../syntax/parse.js";
import { isLocatedError, isUnrelatedToLazy } from "../syntax/source.js";

export const WITHOUT_CONFIG = { configFile: false, babelrc: false, browserslistConfigFile: false } as const;

/** Standard syntax that the older releases of Babel 7 parse only on request, and the `assert { … }` of Node 20. */
export const SYNTAX_OF_BABEL_7: readonly ParserPlugin[] = [
  "explicitResourceManagement",
  "regexpUnicodeSets",
  ["importAttributes", { deprecatedAssertSyntax: true }],
];

/** What other compilers accept and Babel recovers from. The text stays as it is, for the next compiler to judge. */
const TOLERATED = new Set(["UnsupportedParameterDecorator", "ImportAttributesUseAssert"]);

/**
 * Returns nothing if the script cannot have a lazy member. A file of mere look-alikes is left to its own parser,
 * which may know syntax that Babel does not. `language` is a name with the script's extension.
 */
export function parseScript(
  code: string,
  filename: string,
  language: string,
  options: Options,
): Parsed["file"] | undefined {
  const lenient = parserOptionsFor(language);
  const dialect: ParserOptions = {
    ...lenient,
    plugins: [...(lenient.plugins ?? []), ...(version.startsWith("7.") ? SYNTAX_OF_BABEL_7 : [])],
    sourceType: sourceTypeOf(code, language, options),
    allowNewTargetOutsideFunction: true,
    // With these, a node's text means the same wherever it is put.
    createParenthesizedExpressions: true,
  };
  // The parser takes a hashbang only at the very start.
  const text = code.replace(/^\uFEFF#!/, "//!");
  try {
    const parsed = parseLeniently(text, filename, dialect) ?? parseStrictly(text, filename, dialect);
    return parsed.members.length > 0 || mayHaveDirective(code) ? parsed.file : undefined;
  } catch (error) {
    if (mayHaveDirective(code) || !isUnrelatedToLazy(error)) throw error;
  }
}

/** The usual path. Returns nothing for a text with a mistake, which recovery would describe less well. */
function parseLeniently(text: string, filename: string, dialect: ParserOptions): Parsed | undefined {
  try {
    const parsed = parseWithHost(text, filename, { ...dialect, errorRecovery: true });
    if ((parsed.file.errors ?? []).every(({ reasonCode }) => TOLERATED.has(reasonCode))) return parsed;
  } catch (error) {
    if (!isLocatedError(error)) throw error;
  }
}

function parseStrictly(text: string, filename: string, dialect: ParserOptions): Parsed {
  return inAnyDialect([{ ...dialect, errorRecovery: false }], (each) => parseWithHost(text, filename, each));
}

/** Babel shows its parser only to a plugin, and adds a code frame to what that throws. */
function parseWithHost(text: string, filename: string, parserOpts: ParserOptions): Parsed {
  let parsed: Parsed | undefined;
  function parserOverride(code: string, options: ParserOptions, stockParse: StockParser): Parsed["file"] {
    parsed = parseCandidates(code, options, stockParse) ?? {
      file: stockParse(code, options),
      members: [],
      masked: code,
    };
    return parsed.file;
  }
  parseSync(text, { ...WITHOUT_CONFIG, filename, parserOpts, plugins: [() => ({ parserOverride })] });
  return parsed!;
}

/** A file with no `import` or `export` gets its helpers by `require` only if it is written as CommonJS. */
function sourceTypeOf(code: string, name: string, { helpers }: Options): "module" | "unambiguous" {
  if (/\.m[jt]s$/.test(name)) return "module";
  const isCommonJS = /\.c[jt]s$/.test(name) || usesCommonJS(code);
  return helpers === "import" && !isCommonJS ? "module" : "unambiguous";
}
