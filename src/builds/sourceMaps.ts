// Source maps for the tools that do not compose those of their steps by themselves.

import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "../lower/script.js";
import { countWhile } from "../syntax/offsets.js";

const COMMENT = "\n//# sourceMappingURL=";

export function withInlineMap(code: string, map: SourceMap): string {
  return `${code}${COMMENT}data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}

/** The address of the map that ends the code, if a compiler has made that. */
export function mapAddressOf(code: string): string | undefined {
  const start = code.lastIndexOf(COMMENT);
  return start < 0 ? undefined : /^\S+(?=\s*$)/.exec(code.slice(start + COMMENT.length))?.[0];
}

export function splitInlineMap(code: string): { code: string; map?: SourceMap } {
  const data = mapAddressOf(code)?.split(";base64,")[1];
  if (!data) return { code };
  const map = JSON.parse(Buffer.from(data, "base64").toString()) as SourceMap;
  return { code: code.slice(0, code.lastIndexOf(COMMENT)), map };
}

/**
 * Leads through `map` and then through `earlier`, to the text that the user wrote. @jridgewell/remapping would
 * merge the segments that map to nothing, and Istanbul would then count generated code as the user's.
 */
export function composeMaps(map: SourceMap, earlier: SourceMap): SourceMap {
  const earlierLines = decode(earlier.mappings);
  function trace([column, , line, earlierColumn]: SourceMapSegment): SourceMapSegment {
    const [, ...origin] = (line !== undefined && segmentAt(earlierLines[line] ?? [], earlierColumn!)) || [];
    return [column, ...origin] as SourceMapSegment;
  }
  return { ...earlier, mappings: encode(decode(map.mappings).map((segments) => segments.map(trace))) };
}

/** The last that starts at or before `column`. A minified file is one long line, hence the binary search. */
function segmentAt(segments: SourceMapSegment[], column: number): SourceMapSegment | undefined {
  return segments[countWhile(segments, ([start]) => start <= column) - 1];
}
