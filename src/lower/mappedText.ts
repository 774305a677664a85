// A text that is built from left to right out of a source and new code, together with its source map.

import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { lineStartsOf, positionAt } from "../syntax/offsets.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;
const TOKEN = /[\w$]+|\s+|[^]/g;

export class MappedText {
  readonly #pieces: string[] = [];
  readonly #lines: SourceMapSegment[][] = [[]];
  readonly #lineStarts: number[];
  #column = 0;

  constructor(readonly source: string) {
    this.#lineStarts = lineStartsOf(source);
  }

  /** Adds a range of the source, with a mapping for each word and sign. */
  copy(start: number, end: number): void {
    const first = positionAt(this.#lineStarts, start);
    this.#add(this.source.slice(start, end), (text, row) => {
      const segments = this.#lines.at(-1)!;
      const indent = row === 0 ? first.character : 0;
      for (let at = (TOKEN.lastIndex = 0); TOKEN.test(text); at = TOKEN.lastIndex)
        segments.push([this.#column + at, 0, first.line + row, indent + at]);
    });
  }

  /** Adds new code, which maps to nothing unless it stands for the source at `origin`. */
  insert(code: string, origin?: number): void {
    this.#add(code, (text) => {
      const segments = this.#lines.at(-1)!;
      if (origin === undefined) {
        // Coverage tools that find no mapping on their left take the one on their right, so both ends say "nothing".
        segments.push([this.#column]);
        if (text.length > 1) segments.push([this.#column + text.length - 1]);
      } else {
        const { line, character } = positionAt(this.#lineStarts, origin);
        segments.push([this.#column, 0, line, character]);
      }
    });
  }

  lastCharacter(): string {
    return this.#pieces.at(-1)?.at(-1) ?? "";
  }

  toString(): string {
    return this.#pieces.join("");
  }

  toMap(filename: string): SourceMap {
    return { version: 3, sources: [filename], sourcesContent: [this.source], names: [], mappings: encode(this.#lines) };
  }

  #add(piece: string, mapLine: (text: string, row: number) => void): void {
    if (!piece) return;
    this.#pieces.push(piece);
    piece.split(LINE_BREAK).forEach((text, row) => {
      if (row > 0) {
        this.#lines.push([]);
        this.#column = 0;
      }
      if (text) mapLine(text, row);
      this.#column += text.length;
    });
  }
}
