// Overwrites `lazy` with text of the same length, so that a stock parser accepts the source and
// no offset moves.

import { KEYWORD, looksLikeKey, type Candidate } from "./nominate.js";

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

export function isSameMasks(a: readonly Mask[], b: readonly Mask[]): boolean {
  return (
    a.length === b.length && a.every(({ start, text }, index) => start === b[index].start && text === b[index].text)
  );
}

/**
 * Sets of masks to try in turn, chosen so that the source parses whether or not each candidate
 * turns out to be a member.
 */
export function* probeMasks(
  code: string,
  candidates: readonly Candidate[],
): Generator<{ masks: Mask[]; isPartial: boolean }> {
  // Leaving strings and comments alone makes it likely that the first parse is the last.
  const inCode = outsideApparentText(code, candidates);
  if (inCode.length < candidates.length)
    yield { masks: inCode.map((candidate) => probeMask(code, candidate)), isPartial: true };

  const masks = candidates.map((candidate) => probeMask(code, candidate));
  yield { masks, isPartial: false };

  // The opposite guess at each doubt: whatever might not be a member is none, and the rest cannot fuse.
  const lastMasks = candidates
    .filter((candidate) => looksLikeKey(code, candidate) && !continuesCode(code, candidate.start))
    .map((candidate) => (candidate.operatorEnd ? probeMask(code, candidate) : { start: candidate.start, text: BLANK }));
  if (!isSameMasks(masks, lastMasks)) yield { masks: lastMasks, isPartial: false };
}

function probeMask(code: string, { start, next, follower, operatorEnd }: Candidate): Mask {
  if (operatorEnd) {
    // `void` is a valid key, and before an operand a valid operator.
    const end = start + KEYWORD.length;
    return { start, text: "void" + code.slice(end, next).padEnd(operatorEnd - end) };
  }
  return { start, text: follower === "punctuator" && mayFuse(code, start) ? NAME_AND_LINE_BREAK : BLANK };
}

const TEXT = /"(?:[^"\\\n]+|\\.)*"?|'(?:[^'\\\n]+|\\.)*'?|`(?:[^`\\]+|\\[^])*`?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** A guess: JSX, regular expressions and templates within templates can mislead it. */
function outsideApparentText(code: string, candidates: readonly Candidate[]): Candidate[] {
  const texts = code.matchAll(TEXT);
  let text = texts.next().value;
  return candidates.filter(({ start }) => {
    while (text && text.index + text[0].length <= start) text = texts.next().value;
    return !text || text.index > start;
  });
}

const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** Guesses whether `start` begins a line after the end of an expression. */
function mayFuse(code: string, start: number): boolean {
  const end = endOfCodeBefore(code, start);
  return LINE_BREAK.test(code.slice(end, start)) && !"{,;=(:[<|&?".includes(code[end - 1]);
}

/** Guesses whether the code before `start` is unfinished, so that no member can follow. */
function continuesCode(code: string, start: number): boolean {
  const end = endOfCodeBefore(code, start);
  return /(?:[=(:[<&?.]|\bclass)$/.test(code.slice(Math.max(0, end - 6), end));
}

/** Looks backwards, and at single lines, so that JSX or a regular expression elsewhere cannot mislead it. */
function endOfCodeBefore(code: string, start: number): number {
  let end = start;
  while (end > 0) {
    const commentStart = code.endsWith("*/", end) ? code.lastIndexOf("/*", end - 4) : -1;
    if (commentStart >= 0) end = commentStart;
    else if (LINE_BREAK.test(code[end - 1])) end = endOfLineCode(code, end - 1);
    else if (/\s/.test(code[end - 1])) end--;
    else break;
  }
  return end;
}

/** Where the line that ends at `lineEnd` would end without its `//` comment. */
function endOfLineCode(code: string, lineEnd: number): number {
  let lineStart = lineEnd;
  while (lineStart > 0 && !LINE_BREAK.test(code[lineStart - 1])) lineStart--;
  const line = code.slice(lineStart, lineEnd);
  if (!line.includes("//") || line.trimEnd().endsWith("*/")) return lineEnd;
  const comment = Array.from(line.matchAll(TEXT)).find(([text]) => text.startsWith("//"));
  return comment ? lineStart + comment.index : lineEnd;
}
