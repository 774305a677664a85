// Collects edits to one file, and keeps its comments and layout in order.

import type { types as t } from "@babel/core";
import { countWhile } from "../../../syntax/offsets.js";
import { lineBreakOf, matchAt, spaceBefore, startsLine, type Edit, type Range } from "../edits.js";

const SPACE = /[ \t]*/y;
const REST_OF_LINE = /[ \t]*(?:\r\n?|\n)/y;

export class Editor {
  readonly edits: Edit[] = [];
  readonly lineBreak: string;
  readonly #comments: readonly Range[];

  constructor(
    readonly text: string,
    comments: readonly t.Comment[],
  ) {
    this.lineBreak = lineBreakOf(text);
    this.#comments = comments as readonly Range[];
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  commentsIn({ start, end }: Range): Range[] {
    const before = (offset: number): number => countWhile(this.#comments, (comment) => comment.start < offset);
    return this.#comments.slice(before(start), before(end));
  }

  /** Where the next token starts. */
  skipTrivia(offset: number): number {
    return offset + matchAt(/(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y, this.text, offset).length;
  }

  replace({ start, end }: Range, text = ""): void {
    this.edits.push({ start, end, text });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Removes the code in a range, and leaves its comments. */
  cut(range: Range): void {
    let { start } = range;
    for (const comment of [...this.commentsIn(range), { start: range.end, end: range.end }]) {
      const piece = this.text.slice(start, comment.start);
      const skipped = piece.length - piece.trimStart().length;
      if (piece.trim()) this.remove({ start: start + skipped, end: start + piece.trimEnd().length });
      start = comment.end;
    }
  }

  /** Removes a range with the space on one side of it, or with its lines if nothing else stands there. */
  remove({ start, end }: Range): void {
    const { text } = this;
    const rest = matchAt(REST_OF_LINE, text, end);
    const indented = start - spaceBefore(text, start).length;
    if (!startsLine(text, start)) this.replace({ start: rest || /\s/.test(text[end]) ? indented : start, end });
    else if (rest) this.replace({ start: indented, end: end + rest.length });
    else this.replace({ start, end: end + matchAt(SPACE, text, end).length });
  }

  /** Puts comments ahead of what starts at `offset`. */
  insertComments(offset: number, comments: readonly string[]): void {
    const newLine = this.lineBreak + spaceBefore(this.text, offset);
    for (const comment of comments)
      this.insert(offset, comment + (startsLine(this.text, offset) || comment.startsWith("//") ? newLine : " "));
  }

  /** Moves the lines of `range` left, from the indentation at `from` to that of its start. Text in `literals` stays. */
  outdent(range: Range, from: number, literals: readonly Range[]): void {
    const inner = spaceBefore(this.text, from);
    const to = spaceBefore(this.text, range.start);
    if (!startsLine(this.text, from) || !startsLine(this.text, range.start) || !inner.startsWith(to)) return;
    const sorted = literals.toSorted((a, b) => a.start - b.start);
    for (const { index } of this.slice(range).matchAll(/\n|\r(?!\n)/g)) {
      const line = range.start + index + 1;
      const literal = sorted[countWhile(sorted, ({ start }) => start < line) - 1] as Range | undefined;
      if (this.text.startsWith(inner, line) && !(literal && line <= literal.end))
        this.replace({ start: line + to.length, end: line + inner.length });
    }
  }
}
