// Babel maps a new node to the last position that it printed, and Vitest's coverage would count it as
// the user's. So new nodes go on a line past the end, which is then taken out of the map.

import { types as t, type PluginObj } from "@babel/core";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

export function placeNewNodesAt(line: number): PluginObj {
  const loc = { start: { line, column: 0 }, end: { line, column: 0 } } as t.SourceLocation;
  return {
    visitor: {},
    post({ ast }) {
      t.traverseFast(ast.program, (node) => {
        // Babel lays comments out by the lines of their nodes.
        if (!node.leadingComments?.length && !node.trailingComments?.length) node.loc ??= loc;
      });
    },
  };
}

export function unmapLine(mappings: string, line: number): string {
  const unmap = (segment: SourceMapSegment): SourceMapSegment => (segment[2] === line - 1 ? [segment[0]] : segment);
  return encode(decode(mappings).map((segments) => segments.map(unmap)));
}
