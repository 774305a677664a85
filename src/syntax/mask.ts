// Overwrites `lazy` with text of the same length, so that a stock parser accepts the source and
// no offset moves.

import { KEYWORD, looksLikeKey, type Candidate } from "./nominate.js";
import { apparentTexts, type Trivia } from "./trivia.js";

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

/** `masks` has the text for each offset. */
export function inOrder(masks: ReadonlyMap<number, string>): Mask[] {
  return Array.from(masks, ([start, text]) => ({ start, text })).sort((a, b) => a.start - b.start);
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
  trivia: Trivia,
  candidates: readonly Candidate[],
): Generator<{ masks: Mask[]; isPartial: boolean }> {
  function guess({ start, follower }: Candidate): string {
    return follower === "punctuator" && mayFuse(trivia, start) ? NAME_AND_LINE_BREAK : BLANK;
  }

  // Leaving strings and comments alone makes it likely that the first parse is the last.
  const inCode = outsideApparentText(trivia.code, candidates);
  if (inCode.length < candidates.length) yield { masks: masksFor(inCode, guess), isPartial: true };

  const masks = masksFor(candidates, guess);
  yield { masks, isPartial: false };

  // The opposite guess at each doubt: whatever might not be a member is none, and the rest cannot fuse.
  const likely = candidates.filter(
    (candidate) => looksLikeKey(trivia, candidate) && !continuesCode(trivia, candidate.start),
  );
  const lastMasks = masksFor(likely, () => BLANK);
  if (!isSameMasks(masks, lastMasks)) yield { masks: lastMasks, isPartial: false };
}

function masksFor(candidates: readonly Candidate[], textFor: (candidate: Candidate) => string): Mask[] {
  if (candidates.every(({ follower }) => follower !== "operator"))
    return candidates.map((candidate) => ({ start: candidate.start, text: textFor(candidate) }));

  // A comment between the word and its operator can hold further candidates.
  const masks = new Map<number, string>();
  for (const candidate of candidates) {
    const { start, next, operatorEnd } = candidate;
    // `void` replaces both words: it is a valid key, and before an operand a valid operator.
    if (operatorEnd) masks.set(start, "void").set(next, " ".repeat(operatorEnd - next));
    else masks.set(start, textFor(candidate));
  }
  return inOrder(masks);
}

function outsideApparentText(code: string, candidates: readonly Candidate[]): Candidate[] {
  const texts = apparentTexts(code);
  let text = texts.next().value;
  return candidates.filter(({ start }) => {
    while (text && text.end <= start) text = texts.next().value;
    return !text || text.start > start;
  });
}

/** Guesses whether `start` begins a line after the end of an expression. */
function mayFuse(trivia: Trivia, start: number): boolean {
  const end = trivia.codeBefore(start);
  return !"{,;=(:[<|&?".includes(trivia.code[end - 1]) && !trivia.isOneLine(end, start);
}

/** Guesses whether the code before `start` is unfinished, so that no member can follow. */
function continuesCode(trivia: Trivia, start: number): boolean {
  const end = trivia.codeBefore(start);
  return /(?:[=(:[<&?.]|\bclass)$/.test(trivia.code.slice(Math.max(0, end - 6), end));
}
