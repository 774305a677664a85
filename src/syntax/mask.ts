// Overwrites `lazy` with text of the same length, so that a stock parser accepts the source and
// no offset moves.

import jsTokens from "js-tokens";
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
  const fusing = candidatesThatMayFuse(code, candidates);
  const first = candidates.map(({ start, next, operatorEnd }): Mask => {
    // `void` is a valid key, and before an operand a valid operator.
    if (operatorEnd)
      return {
        start,
        text: "void" + code.slice(start + KEYWORD.length, next).padEnd(operatorEnd - start - KEYWORD.length),
      };
    return { start, text: fusing.has(start) ? NAME_AND_LINE_BREAK : BLANK };
  });
  if (first.every(({ text }) => text === BLANK)) return [first];
  return [
    first,
    candidates.filter(({ follower }) => follower !== "operator").map(({ start }) => ({ start, text: BLANK })),
  ];
}

/** Offsets of the `lazy [` that start a line after what may be the end of an expression. */
function candidatesThatMayFuse(code: string, candidates: readonly Candidate[]): Set<number> {
  const suspects = new Set(candidates.filter(({ follower }) => follower === "punctuator").map(({ start }) => start));
  const fusing = new Set<number>();
  if (suspects.size === 0) return fusing;

  let offset = 0;
  let previous = ";";
  let startsLine = false;
  for (const { type, value } of jsTokens(code)) {
    if (type === "LineTerminatorSequence" || type === "MultiLineComment") {
      startsLine ||= /[\r\n\u2028\u2029]/.test(value);
    } else if (type !== "WhiteSpace" && type !== "SingleLineComment") {
      if (startsLine && suspects.has(offset) && !/[{,;=(:[<|&?]$/.test(previous)) fusing.add(offset);
      previous = value;
      startsLine = false;
    }
    offset += value.length;
  }
  return fusing;
}
