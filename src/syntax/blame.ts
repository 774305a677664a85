// Tells which of the stock parser's errors are about `lazy`. A mistake that the text also has without
// the word keeps its ordinary message.

import { BLANK } from "./mask.js";
import { looksLikeKey, type Candidate } from "./nominate.js";
import { countWhile } from "./offsets.js";
import { withoutComments, type LocatedError, type Source } from "./source.js";
import type { Trivia } from "./trivia.js";
import { LAZY_ACCESSOR, MISPLACED } from "./validate.js";

/** If the parser of `masked` did not expect a member, as after a missing comma, the error belongs at its first word. */
export function pointAtMaskedWord(
  { base }: Source,
  error: LocatedError,
  candidates: readonly Candidate[],
  masked: string,
): LocatedError {
  const word = candidates.find(({ next }) => next + base === error.pos);
  if (word && error.reasonCode === "UnexpectedToken" && masked.startsWith(BLANK, word.start)) {
    // Babel 7.22 gives `pos` no setter.
    Object.defineProperty(error, "pos", { value: word.start + base });
  }
  return error;
}

/** Babel asks for a plugin to parse `accessor`, which would not help beside `lazy`. */
export function blameAccessor(
  source: Source,
  error: LocatedError,
  candidates: readonly Candidate[],
): LocatedError | undefined {
  const word = wordBefore(source, error, candidates);
  if (!word || !error.missingPlugin?.includes("decoratorAutoAccessors")) return;
  const between = withoutComments(source.code.slice(word.next, error.pos - source.base));
  if (/^[a-z \t]*$/.test(between)) return source.errorAt(word.start + source.base, LAZY_ACCESSOR);
}

/** Replaces the complaint about what follows one of the `strays`, which head no member. */
export function blameStrayWord(
  source: Source,
  error: LocatedError,
  strays: readonly Candidate[],
): LocatedError | undefined {
  const word = wordBefore(source, error, strays);
  // Before an operator of another dialect, the word is a variable.
  if (!word || word.follower === "operator" || error.pos > word.next + source.base) return;
  if (error.reasonCode === "UnexpectedToken" || error.reasonCode === "MissingSemicolon")
    return source.errorAt(word.start + source.base, MISPLACED);
}

/** Whether the parser stopped at an operator of another dialect, as in `lazy as T`, and not at a key. */
export function isAtOperator(
  source: Source,
  error: LocatedError,
  candidates: readonly Candidate[],
  trivia: Trivia,
): boolean {
  const word = wordBefore(source, error, candidates);
  return word !== undefined && error.pos <= word.next + source.base && !looksLikeKey(trivia, word);
}

/** Without its word, the variable in `lazy [0] = 1` is a bad pattern, and `lazy #a() {}` clashes with its setter. */
export function mayBeDueToMask(source: Source, error: LocatedError, candidates: readonly Candidate[]): boolean {
  const word = wordBefore(source, { pos: error.pos + 1 }, candidates);
  if (error.reasonCode === "PrivateNameRedeclaration") return true;
  if (!word || word.follower === "key") return false;
  return source.positionAt(word.start + source.base).line === source.positionAt(error.pos).line;
}

export function wordBefore(
  { base }: Source,
  { pos }: { pos: number },
  words: readonly Candidate[],
): Candidate | undefined {
  return words[countWhile(words, ({ start }) => start + base < pos) - 1];
}
