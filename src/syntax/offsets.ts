// Searching sorted offsets, and turning one into a line and a character, both counted from 0.

export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index + match[0].length)];
}

export function positionAt(lineStarts: readonly number[], offset: number): { line: number; character: number } {
  const line = countWhile(lineStarts, (start) => start <= offset) - 1;
  return { line, character: offset - lineStarts[line] };
}

/** Binary search: the length of the leading run of `sorted` for which `test` holds. */
export function countWhile<T>(sorted: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The line end that a text uses. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** `countWhile` for plain offsets, where calling a test at each step would cost most of the time. */
export function countBelow(sorted: readonly number[], offset: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A range of a text, with blanks for what stands before it, so that it has the positions of the whole. */
export function sliceInPlace(text: string, { start, end }: { start: number; end: number }): string {
  return text.slice(0, start).replace(/./g, " ") + text.slice(start, end);
}
