// Babel maps a new node to the last position that it printed, and Vitest's coverage would count it as
// the user's. So new nodes go in a column past the end, which is then taken out of the map.

import { types as t, type PluginObj } from "@babel/core";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

export function placeNewNodesAt(column: number): PluginObj {
  const loc = { start: { line: 1, column }, end: { line: 1, column } } as t.SourceLocation;
  return {
    visitor: {},
    post({ ast }) {
      t.traverseFast(ast.program, (node) => {
        node.loc ??= loc;
      });
    },
  };
}

export function unmapColumn(mappings: string, column: number): string {
  // A closing bracket is mapped to the column before the end of its node.
  const unmap = (segment: SourceMapSegment): SourceMapSegment => (segment[3]! >= column - 1 ? [segment[0]] : segment);
  return encode(decode(mappings).map((segments) => segments.map(unmap)));
}
