// What node:test needs to report coverage in the user's lines.

import path from "node:path";
import type { TransformOptions } from "@babel/core";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { lineStartsOf, positionAt } from "../../syntax/offsets.js";
import type { SourceMap } from "../../lower/script.js";

const folder = process.env.NODE_V8_COVERAGE;

export const isMeasuringCoverage = Boolean(folder);

/** Node 20 loses a character at each line break when it looks a range up in a source map. */
export const LAYOUT: TransformOptions = folder ? { compact: true, comments: false } : { compact: false };

/** Call this before turning source maps on. Only a flag of the runner's own process makes it read them. */
export function warnOfUnmappedCoverage(): void {
  const isForNodeTest = folder && path.basename(folder).startsWith("node-coverage-");
  if (isForNodeTest && parseInt(process.versions.node) >= 22 && !process.sourceMapsEnabled) {
    process.emitWarning("lazy-properties: the coverage of compiled files is wrong without --enable-source-maps.");
  }
}

/** The whole file is a range too, and it may start or end with a helper. */
export function withMappedEnds(map: SourceMap, compiled: string): SourceMap {
  const original = (map.sourcesContent?.[0] ?? "").replace(/\r?\n$/, "");
  const { line, character } = positionAt(lineStartsOf(original), original.length);
  const lines = decode(map.mappings);
  lines[0] = [[0, 0, 0, 0], ...lines[0].filter(([column]) => column > 0)];
  const lineCount = lineStartsOf(compiled).length;
  while (lines.length < lineCount) lines.push([]);
  lines.push([[0, 0, line, character]]);
  return { ...map, mappings: encode(lines) };
}
