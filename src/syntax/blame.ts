// Tells which of the stock parser's errors are about `lazy`. A mistake that the text also has without
// the word keeps its ordinary message.

import { BLANK } from "./mask.js";
import type { Candidate } from "./nominate.js";
import { countWhile } from "./offsets.js";
import { withoutComments, type LocatedError, type Source } from "./source.js";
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

function wordBefore({ base }: Source, { pos }: LocatedError, words: readonly Candidate[]): Candidate | undefined {
  return words[countWhile(words, ({ start }) => start + base < pos) - 1];
}
