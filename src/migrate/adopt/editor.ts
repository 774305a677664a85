// Collects edits to one file, and keeps its comments and layout in order.

import type { types as t } from "@babel/core";
import { countWhile, lineBreakOf } from "../../syntax/offsets.js";
import { matchAt, spaceBefore, startsLine, type Edit, type Range } from "../edits.js";
import { rangeOf } from "../nodes.js";

const SPACE = /[ \t]*/y;
const BLANK_LINES = /\s*[\r\n]/y;
const REST_OF_LINE = /[ \t]*(?:\r\n?|\n)/y;
/** A comment for a tool, about one line of code. It goes when that line does. */
export const DIRECTIVE =
  /^\/[/*]+\s*(?:@ts-(?:expect-error|ignore)|\$Flow[A-Z]|\w+[-:]disable-(?:next-)?line|[\w-]+-ignore(?![\w-])|\w+ ignore (?:next|if|else)\b)/;

export class Editor {
  readonly edits: Edit[] = [];
  readonly lineBreak: string;
  /** The quotation mark that the file has more of. */
  readonly quote: string;
  readonly #comments: Range[];
  readonly #removedLines: Range[] = [];

  constructor(
    readonly text: string,
    comments: readonly t.Comment[],
  ) {
    this.lineBreak = lineBreakOf(text);
    const countOf = (mark: string): number => text.split(mark).length;
    this.quote = countOf("'") > countOf('"') ? "'" : '"';
    this.#comments = comments.map(rangeOf);
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  commentsIn({ start, end }: Range): Range[] {
    const before = (offset: number): number => countWhile(this.#comments, (comment) => comment.start < offset);
    return this.#comments.slice(before(start), before(end));
  }

  /** The comments that lead directly to `offset`, without one that trails other code. */
  commentsAbove(offset: number): Range[] {
    const found: Range[] = [];
    for (let index = countWhile(this.#comments, ({ start }) => start < offset) - 1; index >= 0; index--) {
      const { start, end } = this.#comments[index];
      const gap = this.text.slice(end, found[0]?.start ?? offset);
      const leads = startsLine(this.text, start) || this.text.startsWith("/**", start);
      if (!leads || !/^[ \t]*(?:\r?\n[ \t]*)?$/.test(gap)) break;
      found.unshift({ start, end });
    }
    return found;
  }

  /** The text of a comment that is written elsewhere. It goes with the code around it. */
  take(comment: Range): string {
    const index = this.#comments.findIndex(({ start }) => start === comment.start);
    if (index >= 0) this.#comments.splice(index, 1);
    return this.slice(comment);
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
    else if (!rest) this.replace({ start, end: end + matchAt(SPACE, text, end).length });
    else {
      const lines = { start: indented, end: end + rest.length };
      this.replace(lines);
      this.#removedLines.push(lines);
      const above = this.commentsAbove(start).at(-1);
      if (above && DIRECTIVE.test(this.slice(above))) this.remove(above);
    }
  }

  /** Where lines went, leaves one of the gaps around them, and none that would newly begin or end a block. */
  closeGaps(): void {
    const { text } = this;
    const runs: Range[][] = [];
    for (const lines of this.#removedLines.toSorted((a, b) => a.start - b.start)) {
      const run = runs.at(-1);
      const last = run?.at(-1);
      if (!run || !last || text.slice(last.end, lines.start).trim()) runs.push([{ ...lines }]);
      else if (last.end < lines.start) run.push({ ...lines });
      else last.end = Math.max(last.end, lines.end);
    }
    const gapAt = (start: number): Range => ({ start, end: start + matchAt(BLANK_LINES, text, start).length });
    for (const run of runs) {
      let code = run[0].start;
      while (/\s/.test(text.charAt(code - 1))) code--;
      const before = gapAt(code + matchAt(REST_OF_LINE, text, code).length);
      const gaps = [before, ...run.map(({ end }) => gapAt(end))];
      const after = gaps[gaps.length - 1];
      const opens = code === 0 || text[code - 1] === "{";
      const closes = matchAt(/\s*(?:\}|$)/y, text, after.end) || after.end === text.length;
      const kept = opens ? before : closes ? after : gaps.find(({ start, end }) => start < end);
      for (const gap of gaps) if (gap !== kept && gap.start < gap.end) this.replace(gap);
    }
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
