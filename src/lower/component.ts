// Lowers the <script> blocks of a .vue or .svelte file. The rest of it keeps its text and its lines.

import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Options } from "../options.js";
import { mayHaveLazyMembers } from "../syntax/index.js";
import { lowerScript, type Lowered } from "./script.js";
import { scriptBlocksOf } from "./scriptBlocks.js";

export function lowerComponent(source: string, filename: string, options: Options): Lowered | undefined {
  const blocks = scriptBlocksOf(source).filter(({ start, end }) => mayHaveLazyMembers(source.slice(start, end)));
  // The imports of all blocks share a scope, where the helpers' names would clash.
  if (blocks.length > 1) options = { ...options, helpers: "inline" };

  const output = new Output(source);
  for (const { start, end, lang } of blocks) {
    // With blanks for what stands before it, the script has the positions of the whole file.
    const padded = source.slice(0, start).replace(/[^\n]/g, " ") + source.slice(start, end);
    const lowered = lowerScript(padded, filename, options, { language: `script.${lang}` });
    if (lowered) output.replace(start, end, lowered);
  }
  return output.finish(filename);
}

/** The text and its map, built from left to right. */
class Output {
  #code = "";
  #copied = 0;
  readonly #lines: SourceMapSegment[][] = [[]];

  constructor(private readonly source: string) {}

  replace(start: number, end: number, { code, map }: Lowered): void {
    this.#copyUpTo(start);
    const first = lineAt(this.source, start);
    const last = lineAt(this.source, end);
    const lines = code.split("\n");
    while (lines.length <= last) lines.push("");
    // Imports of helpers are printed on the first of the blank lines.
    const head = lines.splice(0, first).join("");
    const segments = decode(map.mappings);
    this.#append(head, []);
    this.#append(
      lines.join("\n"),
      segments.slice(first).map((line) => line.map((segment) => segment.slice(0, 4) as SourceMapSegment)),
    );
    this.#copied = end;
  }

  finish(filename: string): Lowered | undefined {
    if (this.#copied === 0) return;
    this.#copyUpTo(this.source.length);
    const mappings = encode(this.#lines);
    return {
      code: this.#code,
      map: { version: 3, sources: [filename], sourcesContent: [this.source], names: [], mappings },
    };
  }

  #copyUpTo(end: number): void {
    const text = this.source.slice(this.#copied, end);
    const first = lineAt(this.source, this.#copied);
    const indent = columnAt(this.source, this.#copied);
    const segments = text
      .split("\n")
      .map((line, row) =>
        Array.from(line.matchAll(/\w+|\S/g), ({ index }): SourceMapSegment => [
          index,
          0,
          first + row,
          row === 0 ? indent + index : index,
        ]),
      );
    this.#append(text, segments);
  }

  /** `segments` count lines and columns from the start of `text`. */
  #append(text: string, segments: SourceMapSegment[][]): void {
    const indent = columnAt(this.#code, this.#code.length);
    for (const segment of segments[0] ?? []) {
      segment[0] += indent;
      this.#lines.at(-1)!.push(segment);
    }
    for (let row = 1, last = lineAt(text, text.length); row <= last; row++) this.#lines.push(segments[row] ?? []);
    this.#code += text;
  }
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length - 1;
}

function columnAt(text: string, offset: number): number {
  return offset === 0 ? 0 : offset - text.lastIndexOf("\n", offset - 1) - 1;
}
