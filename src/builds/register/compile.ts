// Turns a module's text into code that Node can run: lowers its lazy members, and then removes its types.

import { pathToFileURL } from "node:url";
import { transformSync, version, type TransformOptions } from "@babel/core";
import type { Format } from "../../host/format.js";
import { SYNTAX_OF_BABEL_7, WITHOUT_CONFIG } from "../../lower/parse.js";
import { lowerScript, mayNeedLowering, type Lowered, type SourceMap } from "../../lower/script.js";
import { composeMaps, mapAddressOf, splitInlineMap, withInlineMap } from "../sourceMaps.js";
import { isMeasuringCoverage, LAYOUT, withMappedEnds } from "./coverage.js";
import { formatOf } from "./format.js";
import { options } from "./options.js";
import { typeScriptSettings } from "./typescript.js";

export interface Compiled {
  format: Format;
  source: string;
}

/** Both hooks ask for a CommonJS file. */
const results = new Map<string, { inputs: unknown[]; compiled: Compiled | undefined }>();

/** A text that ends in an inline source map has been through another compiler. */
export function hasTypes(code: string, filename: string): boolean {
  return /\.[cm]?ts$/.test(filename) && !mapAddressOf(code)?.startsWith("data:");
}

/** Returns nothing for a text that Node can run as it is. */
export function compile(code: string, filename: string, format?: Format): Compiled | undefined {
  if (!hasTypes(code, filename) && !mayNeedLowering(code)) return;
  format ??= formatOf(filename, code);
  const inputs = [code, format, options];
  if (!results.get(filename)?.inputs.every((input, index) => input === inputs[index])) {
    const source = compileAs(format, code, filename);
    results.set(filename, { inputs, compiled: source === undefined ? undefined : { format, source } });
  }
  return results.get(filename)?.compiled;
}

function compileAs(format: Format, code: string, filename: string): string | undefined {
  const isTyped = hasTypes(code, filename);
  const isAsWritten = isTyped || (/\.[cm]?js$/.test(filename) && !mapAddressOf(code));
  if (!isAsWritten) return lowerForNode(code, filename);

  const language = `.${format === "module" ? "m" : "c"}${isTyped ? "ts" : "js"}`;
  const lowered = lowerWithURL(code, filename, language);
  if (isTyped) return print(lowered ?? { code }, filename, format, typeScriptSettings(filename, format));
  if (lowered) return isMeasuringCoverage ? print(lowered, filename, format) : withInlineMap(lowered.code, lowered.map);
}

/** Only lowers, for a text whose other syntax is another compiler's business. */
export function lowerForNode(code: string, filename: string): string | undefined {
  const { code: bare, map: earlier } = splitInlineMap(code);
  const lowered = lowerWithURL(bare, filename, filename);
  if (!lowered) return;
  if (earlier) return withInlineMap(lowered.code, composeMaps(lowered.map, earlier));
  // Lines keep their numbers, so a map in a file of its own still holds for them.
  return mapAddressOf(code) ? lowered.code : withInlineMap(lowered.code, lowered.map);
}

function lowerWithURL(code: string, filename: string, language: string): Lowered | undefined {
  const lowered = lowerScript(code, filename, options, { language });
  return lowered && { code: lowered.code, map: { ...lowered.map, sources: [pathToFileURL(filename).href] } };
}

/** Babel's generator gets only JavaScript to print, which it does faithfully. */
function print(
  input: { code: string; map?: SourceMap },
  filename: string,
  format: Format,
  settings?: TransformOptions,
): string {
  const { code, map } = transformSync(input.code, {
    ...WITHOUT_CONFIG,
    filename,
    sourceFileName: pathToFileURL(filename).href,
    sourceMaps: true,
    inputSourceMap: input.map as TransformOptions["inputSourceMap"],
    sourceType: format === "module" ? "module" : "script",
    parserOpts: {
      plugins: version.startsWith("7.") ? [...SYNTAX_OF_BABEL_7] : [],
      allowReturnOutsideFunction: format === "commonjs",
      allowNewTargetOutsideFunction: format === "commonjs",
    },
    // Babel 7.22 would print them in a form that no engine took up.
    generatorOpts: { importAttributesKeyword: "with" },
    ...LAYOUT,
    ...settings,
  })!;
  return withInlineMap(code!, withMappedEnds(map!, code!));
}
