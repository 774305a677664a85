// Text that differs from its source only by insertions and blanks, so offsets map both ways.

import { countWhile } from "../../syntax/offsets.js";
import type { Span } from "./tree.js";

/** A run of the user's text, and where it stands in the checker's. */
export interface Segment {
  source: number;
  generated: number;
  length: number;
}

export class MappedText {
  constructor(
    readonly text: string,
    /** In order. Together they cover the source; what lies between them was inserted. */
    readonly segments: readonly Segment[],
  ) {}

  /** An offset in inserted text maps to the place of the insertion. */
  toSource(offset: number): number {
    const { source, generated, length } = this.#lastSegment((segment) => segment.generated <= offset);
    return source + Math.min(Math.max(offset - generated, 0), length);
  }

  /** Where the source's character at `offset` went. */
  toGenerated(offset: number): number {
    const { source, generated } = this.#lastSegment((segment) => segment.source <= offset);
    return generated + offset - source;
  }

  #lastSegment(test: (segment: Segment) => boolean): Segment {
    return this.segments[Math.max(countWhile(this.segments, test) - 1, 0)];
  }
}

export class Edits {
  readonly #insertions = new Map<number, { closing: string; opening: string }>();
  readonly #blanks: Span[] = [];

  constructor(private readonly source: string) {}

  /** Inserts text that belongs to what follows it. A later call lands inside an earlier one. */
  open(offset: number, text: string): void {
    this.#at(offset).opening += text;
  }

  /** Inserts text that belongs to what precedes it. A later call lands inside an earlier one. */
  close(offset: number, text: string): void {
    const insertion = this.#at(offset);
    insertion.closing = text + insertion.closing;
  }

  wrap({ start, end }: Span, [before, after]: readonly [string, string]): void {
    this.open(start, before);
    this.close(end, after);
  }

  blank(span: Span): void {
    this.#blanks.push(span);
  }

  apply(): MappedText {
    const characters = this.source.split("");
    for (const { start, end } of this.#blanks) characters.fill(" ", start, end);
    this.#at(this.source.length);

    const segments: Segment[] = [];
    let text = "";
    let source = 0;
    for (const [offset, { closing, opening }] of [...this.#insertions].sort(([a], [b]) => a - b)) {
      segments.push({ source, generated: text.length, length: offset - source });
      text += characters.slice(source, offset).join("") + closing + opening;
      source = offset;
    }
    return new MappedText(text, segments);
  }

  #at(offset: number): { closing: string; opening: string } {
    const insertion = this.#insertions.get(offset) ?? { closing: "", opening: "" };
    this.#insertions.set(offset, insertion);
    return insertion;
  }
}
