// A file's new text, built from left to right out of its old text and new code, and handed over as edits.

import type { Edit, Range } from "../edits.js";

interface Piece {
  text: string;
  /** Where it stands in the source, if it is unchanged. */
  origin?: Range;
}

const LAST_LINE = /(?<=[\r\n])[^\r\n]*$/;

export class Draft {
  readonly #pieces: Piece[] = [];
  #line = "";

  constructor(
    readonly source: string,
    private readonly range: Range,
  ) {}

  /** The last line, as far as it has been written. */
  get line(): string {
    return this.#line;
  }

  get indentation(): string {
    return /^[ \t]*/.exec(this.#line)![0];
  }

  add(text: string, origin?: Range): void {
    this.#pieces.push({ text, origin });
    this.#line = LAST_LINE.exec(text)?.[0] ?? this.#line + text;
  }

  /** Keeps this place open, and returns a function that adds text there later. */
  reserve(): (text: string) => void {
    const piece = { text: "" };
    this.#pieces.push(piece);
    return (text) => void (piece.text += text);
  }

  toEdits(): Edit[] {
    const edits: Edit[] = [];
    let open = { start: this.range.start, text: "" };
    for (const { text, origin } of this.#pieces) {
      if (origin) {
        edits.push({ ...open, end: origin.start });
        open = { start: origin.end, text: "" };
      } else open.text += text;
    }
    edits.push({ ...open, end: this.range.end });
    return edits.filter(({ start, end, text }) => text !== this.source.slice(start, end));
  }
}
