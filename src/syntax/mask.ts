// Overwrites `lazy` with text of the same length, so that a stock parser accepts the source and
// no offset moves.

import { KEYWORD, type Candidate } from "./nominate.js";

export interface Mask {
  start: number;
  text: string;
}

export const BLANK = " ".repeat(KEYWORD.length);

/** Keeps `a = b ⏎ lazy [k] = 1` from fusing into `b[k]`. */
export const SEMICOLON = ";".padEnd(KEYWORD.length);

/** In a class this is a field of its own; in an expression it is still a variable. */
const NAME_AND_LINE_BREAK = "laz\n";

/** `masks` must be in source order. */
export function applyMasks(code: string, masks: readonly Mask[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const { start, text } of masks) {
    parts.push(code.slice(copied, start), text);
    copied = start + text.length;
  }
  parts.push(code.slice(copied));
  return parts.join("");
}

/**
 * Masks for a first parse, chosen so that the source parses whether or not each candidate turns
 * out to be a member. A second set, where there is one, takes the opposite guess at each doubt.
 */
export function probeMasks(code: string, candidates: readonly Candidate[]): Mask[][] {
  const first = candidates.map(({ start, next, follower, operatorEnd }): Mask => {
    // `void` is a valid key, and before an operand a valid operator.
    if (operatorEnd)
      return {
        start,
        text: "void" + code.slice(start + KEYWORD.length, next).padEnd(operatorEnd - start - KEYWORD.length),
      };
    return { start, text: follower === "punctuator" && mayFuse(code, start) ? NAME_AND_LINE_BREAK : BLANK };
  });
  if (first.every(({ text }) => text === BLANK)) return [first];
  return [
    first,
    candidates.filter(({ follower }) => follower !== "operator").map(({ start }) => ({ start, text: BLANK })),
  ];
}

const LINE_BREAK = /[\r\n\u2028\u2029]/;
const TEXT_OR_COMMENT = /(["'`])(?:\\.|(?!\1)[^\\])*\1|\\.|\/\*.*?\*\/|(\/\/)/g;

/**
 * Guesses whether `start` begins a line after the end of an expression. It looks backwards, and at
 * single lines, so that JSX or a regular expression elsewhere in the file cannot mislead it.
 */
function mayFuse(code: string, start: number): boolean {
  let end = start;
  while (end > 0) {
    const commentStart = code.endsWith("*/", end) ? code.lastIndexOf("/*", end - 4) : -1;
    if (commentStart >= 0) end = commentStart;
    else if (LINE_BREAK.test(code[end - 1])) end = endOfCode(code, end - 1);
    else if (/\s/.test(code[end - 1])) end--;
    else break;
  }
  return LINE_BREAK.test(code.slice(end, start)) && !"{,;=(:[<|&?".includes(code[end - 1]);
}

/** Where the line that ends at `lineEnd` would end without its `//` comment. */
function endOfCode(code: string, lineEnd: number): number {
  let lineStart = lineEnd;
  while (lineStart > 0 && !LINE_BREAK.test(code[lineStart - 1])) lineStart--;
  const line = code.slice(lineStart, lineEnd);
  if (!line.includes("//") || line.trimEnd().endsWith("*/")) return lineEnd;
  const comment = Array.from(line.matchAll(TEXT_OR_COMMENT)).find((match) => match[2]);
  return comment ? lineStart + comment.index : lineEnd;
}
