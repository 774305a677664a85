// What node:test needs to report coverage in the user's lines.

import path from "node:path";
import { types as t, type PluginObj, type TransformOptions } from "@babel/core";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { lineStartsOf, positionAt } from "../../syntax/offsets.js";
import type { SourceMap } from "../../lower/script.js";

const folder = process.env.NODE_V8_COVERAGE;

/** Node 20 loses a character at each line break when it looks a range up in a source map. */
export const LAYOUT: TransformOptions = folder ? { compact: true, comments: false } : {};

/** Call this before turning source maps on. Only a flag of the runner's own process makes it read them. */
export function warnOfUnmappedCoverage(): void {
  const isForNodeTest = folder && path.basename(folder).startsWith("node-coverage-");
  if (isForNodeTest && parseInt(process.versions.node) >= 22 && !process.sourceMapsEnabled) {
    process.emitWarning("lazy-properties: the coverage of compiled files is wrong without --enable-source-maps.");
  }
}

/**
 * node:test drops a range of code unless both its ends are mapped. That keeps helpers out of the report,
 * but a new getter must count, or an initializer that never ran would seem covered.
 */
export function locateNewGetters(): PluginObj {
  return {
    visitor: {},
    post({ ast }) {
      t.traverseFast(ast.program, (getter) => {
        if (!t.isMethod(getter) || getter.kind !== "get" || getter.body.loc) return;
        getter.loc = getter.body.loc = spanOfUserCode(getter);
      });
    },
  };
}

function spanOfUserCode(root: t.Node): t.SourceLocation | undefined {
  let span: t.SourceLocation | undefined;
  t.traverseFast(root, ({ loc }) => {
    if (loc && (!span || loc.end.index > span.end.index)) span = { ...(span ?? loc), end: loc.end };
  });
  return span;
}

/** The whole file is a range too, and it may start or end with a helper. */
export function withInlineMap(compiled: string, map: SourceMap): string {
  const original = (map.sourcesContent?.[0] ?? "").replace(/\r?\n$/, "");
  const { line, character } = positionAt(lineStartsOf(original), original.length);
  const lines = decode(map.mappings);
  lines[0] = [[0, 0, 0, 0], ...lines[0].filter(([column]) => column > 0)];
  const lineCount = lineStartsOf(compiled).length;
  while (lines.length < lineCount) lines.push([]);
  lines.push([[0, 0, line, character]]);
  const json = JSON.stringify({ ...map, mappings: encode(lines) });
  return `${compiled}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
}
