// Text in, tree out, with a fixed number of runs of the stock parser over the file:
//
// 1. as it is. If that works there are no lazy members, and the tree is the stock one;
// 2. with the candidates masked, to confirm them. Up to three sets of masks are tried (see mask.ts);
// 3. with the confirmed ones masked, unless step 2 had just that text already.
//
// For most files, step 1 stops at the first member and the first try of step 2 is the last parse.
// If step 2 fails, up to two runs take the place of step 3, to find the first mistake.
// Up to three more go into advice about it (see separator.ts).

import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { blameAccessor, blameStrayWord, isAtOperator, mayBeDueToMask, pointAtMaskedWord } from "./blame.js";
import { confirm, type LazyMember } from "./confirm.js";
import { applyMasks, isSameMasks, probeMasks, type Mask } from "./mask.js";
import { hasCandidate, KEYWORD, nominate, type Candidate } from "./nominate.js";
import { maskFor, restoreMembers, restoreTokens, type Token } from "./restore.js";
import { blameSeparator } from "./separator.js";
import { furthestOf, isMisuse, isLocatedError, markUnrelated, Source, type LocatedError } from "./source.js";
import { Trivia } from "./trivia.js";
import { IN_IMPORT_TYPE, MISPLACED, TOO_DEEP, validate } from "./validate.js";

/** Matches each `import(` but the usual one, which holds just a string. */
const IMPORT_WITH_OPTIONS = /\bimport\s*(?:\/|\((?!\s*(?:"[^"\\\n]*"|'[^'\\\n]*')\s*\)))/;

export type StockParser = (code: string, options: ParserOptions) => File;

export interface Parsed {
  file: File & { errors?: LocatedError[] };
  /** In source order. */
  members: LazyMember[];
  /** The text that the stock parser read: the source without the members' `lazy`, of the same length. */
  masked: string;
}

/** Returns nothing, without parsing, if no word in the text could head a lazy member. */
export function parseCandidates(code: string, options: ParserOptions, stockParse: StockParser): Parsed | undefined {
  return hasCandidate(code) ? parseText(code, options, stockParse) : undefined;
}

/** A text that the stock parser takes as it is costs just that one run. */
export function parseText(code: string, options: ParserOptions, stockParse: StockParser): Parsed {
  let file: Parsed["file"];
  try {
    file = stockParse(code, options);
  } catch (error) {
    return parseRefused(code, options, stockParse, error);
  }

  // The options of an import type need no commas, so there Babel reads the word as a shorthand property.
  if (IMPORT_WITH_OPTIONS.test(code)) {
    const source = new Source(code, options);
    const misread = confirm(source, file, nominate(code)).find(({ inImportType }) => inImportType);
    if (misread) throw source.errorAt(misread.keyword.start + source.base, IN_IMPORT_TYPE);
  }
  return { file, members: [], masked: code };
}

/** Steps 2 and 3. `refusal` is what the stock parser threw in step 1. */
function parseRefused(code: string, options: ParserOptions, stockParse: StockParser, refusal: unknown): Parsed {
  const trivia = new Trivia(code);
  const candidates = nominate(code, trivia);
  if (candidates.length === 0) throw isLocatedError(refusal) ? markUnrelated(refusal) : refusal;

  const source = new Source(code, options);
  // Recovery gets past `super` in an object's initializer; `validate` reports everything else.
  const recovering = { ...options, errorRecovery: true };
  const failures: LocatedError[] = [];
  const failedTexts = new Map<LocatedError, string>();
  function noteFailure(error: unknown, text: string): void {
    // Thousands of open brackets overflow the parser's stack.
    const bracket = (error as Error).name === "RangeError" && candidates.find(({ next }) => code[next] === "[");
    if (bracket) throw source.errorAt(bracket.start + source.base, TOO_DEEP);
    if (!isLocatedError(error)) throw error;
    failures.push(pointAtMaskedWord(source, error, candidates, text));
    failedTexts.set(error, text);
  }
  noteFailure(refusal, code);

  function attempt(text: string, parserOptions: ParserOptions): Parsed["file"] | undefined {
    try {
      return stockParse(text, parserOptions);
    } catch (error) {
      noteFailure(error, text);
    }
  }

  function parseMasked(masks: readonly Mask[], suspects: readonly Candidate[]): Parsed | undefined {
    const masked = applyMasks(code, masks);
    let file = attempt(masked, recovering);
    if (!file) return;
    // Babel turns to a script when the module fails, and under recovery it does not fail.
    if (options.sourceType === "unambiguous" && file.program.sourceType === "script" && hasErrors(file))
      file = attempt(masked, { ...recovering, sourceType: "script" }) ?? file;
    return { file, members: confirm(source, file, suspects), masked };
  }

  function asOrdinary(error: LocatedError): LocatedError {
    return error === failures[0] ? markUnrelated(source.relocate(error)) : source.relocate(error);
  }

  function adviseOn(error: LocatedError, masked: string): LocatedError | undefined {
    return blameSeparator(source, error, candidates, masked, (text, errorRecovery = false) =>
      stockParse(text, { ...options, allowSuperOutsideMethod: true, errorRecovery }),
    );
  }

  /** What to report if no set of masks makes the text parse. */
  function firstMistake(): LocatedError {
    const [unmasked] = failures;
    const furthest = furthestOf(failures);
    const misuse = blameAccessor(source, furthest, candidates);
    if (misuse) return misuse;
    // No member stood in the way.
    if (furthest.pos === unmasked.pos || isAtOperator(source, unmasked, candidates, trivia))
      return asOrdinary(unmasked);

    // Recovery may have gone past the mistake, and stopped at a consequence of it.
    const masked = failedTexts.get(furthest)!;
    attempt(masked, { ...options, allowSuperOutsideMethod: true, errorRecovery: false });
    const first = failures[failures.length - 1];
    const advice = adviseOn(first, masked);
    if (advice) return advice;
    if (first.pos === unmasked.pos) return asOrdinary(unmasked);
    if (!mayBeDueToMask(source, first, candidates)) return asOrdinary(first);

    const isStuckAnyway = attempt(code, recovering) || failures[failures.length - 1].pos >= furthest.pos;
    return asOrdinary(isStuckAnyway ? unmasked : furthest);
  }

  let probe: Parsed | undefined;
  let probedMasks: readonly Mask[] = [];
  for (const { masks, isPartial } of probeMasks(trivia, candidates)) {
    probedMasks = masks;
    probe = parseMasked(masks, candidates);
    // The parser can recover from a member that was left unmasked.
    if (isPartial && probe && hasErrors(probe.file)) probe = undefined;
    if (probe) break;
  }
  if (!probe) throw firstMistake();

  // The text parses without these words, so an error at one of them is that word's fault.
  const keywords = probe.members.map(({ keyword }) => keyword);
  const strays = keywords.length === candidates.length ? [] : without(candidates, new Set(keywords));
  const explain = (error: LocatedError): LocatedError => blameStrayWord(source, error, strays) ?? asOrdinary(error);
  if (keywords.length === 0) throw explain(failures[0]);

  const masks = probe.members.map((member) => maskFor(source, member));
  const parsed = isSameMasks(masks, probedMasks) ? probe : parseMasked(masks, keywords);
  if (!parsed) throw explain(failures[failures.length - 1]);

  const { file, members } = parsed;
  // A masked word that heads no member in the final tree must not vanish silently.
  const lost = keywords.find((keyword, index) => keyword !== members[index]?.keyword);
  if (lost) throw source.errorAt(lost.start + source.base, MISPLACED);

  restoreMembers(source, members, probe.members);
  if (file.tokens) {
    const [nameToken] = stockParse(KEYWORD, { tokens: true }).tokens as Token[];
    file.tokens = restoreTokens(source, file.tokens as Token[], members, nameToken);
  }
  file.program.extra = { ...file.program.extra, lazyMemberCount: members.length };

  file.errors = validate(source, members, file.errors ?? []).map(explain);
  const [first] = file.errors;
  if (first && !isMisuse(first)) file.errors[0] = adviseOn(first, parsed.masked) ?? first;
  if (file.errors.length > 0 && !options.errorRecovery) throw file.errors[0];
  return parsed;
}

function without(candidates: readonly Candidate[], confirmed: ReadonlySet<Candidate>): Candidate[] {
  return candidates.filter((candidate) => !confirmed.has(candidate));
}

function hasErrors({ errors = [] }: Parsed["file"]): boolean {
  return errors.some(({ reasonCode }) => reasonCode !== "UnexpectedSuper");
}
