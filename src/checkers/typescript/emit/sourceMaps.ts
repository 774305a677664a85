// Points the compiler's source maps at the user's text, where it has pointed them at a text of ours.

import type * as Codec from "@jridgewell/sourcemap-codec";
import type { Lowered } from "../../../lower/script.js";
import { countWhile, lineStartsOf, positionAt } from "../../../syntax/offsets.js";
import type { VirtualFile } from "../virtualFile.js";

/** The way back from a text that the compiler was shown. */
export interface Origin {
  /** The user's text. */
  source: string;
  /** Returns nothing for a place in code that the user did not write. */
  locate(line: number, character: number): { line: number; character: number } | undefined;
}

/** Has an entry for each file that went into an output, also for those that the compiler read as they are. */
export type Origins = ReadonlyMap<string, Origin | undefined>;

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+$/;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- a run that only checks never needs it
const codec = () => require("@jridgewell/sourcemap-codec") as typeof Codec;

export function originOfVirtual({ source, generated }: VirtualFile): Origin {
  const from = lineStartsOf(generated.text);
  const to = lineStartsOf(source);
  return {
    source,
    locate: (line, character) => positionAt(to, generated.toSource((from[line] ?? Infinity) + character)),
  };
}

export function originOfLowered(source: string, { map }: Lowered): Origin {
  const lines = codec().decode(map.mappings);
  return {
    source,
    locate(line, character) {
      const segments = lines[line] ?? [];
      const segment = segments[countWhile(segments, ([start]) => start <= character) - 1];
      if (!segment || segment.length === 1) return;
      return { line: segment[2], character: segment[3] + character - segment[0] };
    },
  };
}

/** `text` is that of any output: a map, a file that ends in one, or a file that has none. */
export function withUserPlaces(fileName: string, text: string, origins: Origins): string {
  if (![...origins.values()].some(Boolean)) return text;
  if (fileName.endsWith(".map")) return correctMap(text, origins);
  return text.replace(INLINE_MAP, (base64) =>
    Buffer.from(correctMap(Buffer.from(base64, "base64").toString(), origins)).toString("base64"),
  );
}

function correctMap(json: string, origins: Origins): string {
  const { decode, encode } = codec();
  const map = JSON.parse(json) as { sourcesContent?: string[]; mappings: string };
  // Only `outFile` puts several files in a map. It lists them in the order of the output, without JSON.
  const sources = [...origins].filter(([name]) => !name.endsWith(".json")).map(([, origin]) => origin);

  function correct(segment: Codec.SourceMapSegment): Codec.SourceMapSegment {
    if (segment.length === 1) return segment;
    const [column, index, line, character] = segment;
    const origin = sources[index];
    if (!origin) return segment;
    const place = origin.locate(line, character);
    return place ? [column, index, place.line, place.character] : [column];
  }

  return JSON.stringify({
    ...map,
    mappings: encode(decode(map.mappings).map((segments) => segments.map(correct))),
    sourcesContent: map.sourcesContent?.map((content, index) => sources[index]?.source ?? content),
  });
}
