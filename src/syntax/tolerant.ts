// Finds lazy members in text that may be half typed. Babel's parser gives up on such text, so the
// caller lends a parser that does not, and that parser's tree confirms the candidates.

import { analyze, parserOptionsFor } from "./index.js";
import { applyMasks, BLANK, inOrder, SEMICOLON } from "./mask.js";
import { nominate, type Candidate } from "./nominate.js";
import { isLocatedError, isMisuse, withoutPosition, type LocatedError } from "./source.js";

export interface Keywords {
  /** Each `lazy` that heads a member, in source order. */
  keywords: Candidate[];
  /** The source without those words, of the same length. */
  masked: string;
  /** The compile errors about `lazy`. Other syntax errors are left to the caller's parser. */
  problems: { start: number; message: string }[];
}

/** Parses `text`, and returns a test of whether the token at an offset is a member's key or one of its modifiers. */
export type TolerantParser = (text: string) => (offset: number) => boolean;

const COMMA = ",".padEnd(BLANK.length);

export function findKeywords(code: string, filename: string, tolerantParse: TolerantParser): Keywords {
  const candidates = nominate(code);
  if (candidates.length === 0) return { keywords: [], masked: code, problems: [] };

  const { keywords, masked, errors } = analyzeIfPossible(code, filename);
  const found = new Set(keywords.map(({ start }) => start));
  const refused = new Set(errors.map(({ pos }) => pos).filter((start) => !found.has(start)));
  if (masked !== undefined && !candidates.some(({ start }) => refused.has(start)))
    return { keywords, masked, problems: problemsAmong(errors) };

  // A word that Babel's parser refused may be in its place, after code that is unfinished.
  const masks = confirmedMasks(code, candidates, tolerantParse);
  return {
    keywords: candidates.filter(({ start }) => masks.has(start)),
    masked: applyMasks(code, inOrder(masks)),
    problems: problemsAmong(errors.filter(({ pos }) => found.has(pos) || !masks.has(pos))),
  };
}

function analyzeIfPossible(
  code: string,
  filename: string,
): { keywords: Candidate[]; masked?: string; errors: LocatedError[] } {
  try {
    const { file, members, masked } = analyze(code, parserOptionsFor(filename));
    return { keywords: members.map(({ keyword }) => keyword), masked, errors: file.errors ?? [] };
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    return { keywords: [], errors: [error] };
  }
}

/** An unfinished member such as `a = this.` swallows the next one, until a separator parts them. */
function confirmedMasks(code: string, candidates: Candidate[], tolerantParse: TolerantParser): Map<number, string> {
  const confirmed = new Map<number, string>();
  for (const text of [BLANK, SEMICOLON, COMMA]) {
    const open = candidates.filter(({ start }) => !confirmed.has(start));
    if (open.length === 0) break;
    const trial = new Map([...confirmed, ...open.map(({ start }) => [start, text] as const)]);
    const headsMember = tolerantParse(applyMasks(code, inOrder(trial)));
    for (const { start, next } of open) if (headsMember(next)) confirmed.set(start, text);
  }
  return confirmed;
}

function problemsAmong(errors: readonly LocatedError[]): Keywords["problems"] {
  return errors.filter(isMisuse).map(({ pos, message }) => ({ start: pos, message: withoutPosition(message) }));
}
