// Points a declaration map at the user's text, where the compiler pointed it at the generated text.

import { lineStartsOf, positionAt } from "../../syntax/offsets.js";
import type { VirtualFile } from "./virtualFile.js";

/** `files` are those that went into the declarations, by file name. */
export function correctDeclarationMap(json: string, files: ReadonlyMap<string, VirtualFile>): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few runs need it
  const { decode, encode } = require("@jridgewell/sourcemap-codec") as typeof import("@jridgewell/sourcemap-codec");
  const map = JSON.parse(json) as { sources: string[]; mappings: string };

  const sources = map.sources.map((source) => {
    // The path is relative to one of several folders, depending on the options.
    const tail = `/${source.replace(/^(?:\.\.?\/)+/, "")}`;
    const [, file] = [...files].find(([fileName]) => `/${fileName}`.endsWith(tail) || map.sources.length === 1) ?? [];
    return file && { file, from: lineStartsOf(file.generated.text), to: lineStartsOf(file.source) };
  });

  const lines = decode(map.mappings);
  for (const segment of lines.flat()) {
    if (segment.length === 1) continue;
    const source = sources[segment[1]];
    if (!source) continue;
    const offset = source.file.generated.toSource((source.from[segment[2]] ?? Infinity) + segment[3]);
    ({ line: segment[2], character: segment[3] } = positionAt(source.to, offset));
  }
  return JSON.stringify({ ...map, mappings: encode(lines) });
}
