// Offsets as lines and characters, both counted from 0.

import { countWhile } from "../../syntax/source.js";

export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index + match[0].length)];
}

export function positionAt(lineStarts: readonly number[], offset: number): { line: number; character: number } {
  const line = countWhile(lineStarts, (start) => start <= offset) - 1;
  return { line, character: offset - lineStarts[line] };
}
