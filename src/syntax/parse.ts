// Text in, tree out, with at most five runs of the stock parser over the file:
//
// 1. as it is. If that works there are no lazy members, and the tree is the stock one;
// 2. with the candidates masked, to confirm them. Up to three sets of masks are tried (see mask.ts);
// 3. with the confirmed ones masked, unless step 2 had just that text already.
//
// For most files, step 1 stops at the first member and the first try of step 2 is the last parse.

import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { confirm, type LazyMember } from "./confirm.js";
import { applyMasks, isSameMasks, probeMasks, type Mask } from "./mask.js";
import { KEYWORD, nominate, type Candidate } from "./nominate.js";
import { countWhile } from "./offsets.js";
import { maskFor, restoreMembers, restoreTokens, type Token } from "./restore.js";
import { furthestOf, isLocatedError, Source, type LocatedError } from "./source.js";
import type { SyntaxNode } from "./tree.js";
import { LAZY_ACCESSOR, MISPLACED, TOO_DEEP, validate } from "./validate.js";

export type StockParser = (code: string, options: ParserOptions) => File;

export interface Parsed {
  file: File & { errors?: LocatedError[] };
  /** In source order. */
  members: LazyMember[];
  /** The text that the stock parser read: the source without the members' `lazy`, of the same length. */
  masked: string;
}

/** Returns nothing, without parsing, if no word in the text could head a lazy member. */
export function parseIfNominated(code: string, options: ParserOptions, stockParse: StockParser): Parsed | undefined {
  const candidates = nominate(code);
  if (candidates.length === 0) return;

  const source = new Source(code, options);
  const failures: LocatedError[] = [];
  function attempt(text: string, parserOptions: ParserOptions): Parsed["file"] | undefined {
    try {
      return stockParse(text, parserOptions);
    } catch (error) {
      // Thousands of open brackets overflow the parser's stack.
      const bracket = (error as Error).name === "RangeError" && candidates.find(({ next }) => code[next] === "[");
      if (bracket) throw source.errorAt(bracket.start + source.base, TOO_DEEP);
      if (!isLocatedError(error)) throw error;
      failures.push(error);
    }
  }

  function parseMasked(masks: readonly Mask[], suspects: readonly Candidate[]): Parsed | undefined {
    const masked = applyMasks(code, masks);
    // Recovery gets past `super` in an object's initializer; `validate` reports everything else.
    const file = attempt(masked, { ...options, errorRecovery: true });
    if (!file) return;
    const members = confirm(source, file.program as SyntaxNode, (file.comments ?? []) as SyntaxNode[], suspects);
    return { file, members, masked };
  }

  const stock = attempt(code, options);
  if (stock) return { file: stock, members: [], masked: code };

  let probe: Parsed | undefined;
  let probedMasks: readonly Mask[] = [];
  for (const { masks, isPartial } of probeMasks(code, candidates)) {
    probedMasks = masks;
    probe = parseMasked(masks, candidates);
    // The parser can recover from a member that was left unmasked.
    if (isPartial && probe?.file.errors?.some(({ reasonCode }) => reasonCode !== "UnexpectedSuper")) probe = undefined;
    if (probe) break;
  }
  if (!probe) throw explain(source, furthestOf(failures), candidates);

  const masks = probe.members.map((member) => maskFor(source, member));
  const keywords = probe.members.map(({ keyword }) => keyword);
  const parsed = isSameMasks(masks, probedMasks) ? probe : parseMasked(masks, keywords);
  if (!parsed) throw explain(source, failures[failures.length - 1], candidates);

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

  file.errors = validate(source, members, file.errors ?? []).map((error) => explain(source, error, candidates));
  if (file.errors.length > 0 && !options.errorRecovery) throw file.errors[0];
  return parsed;
}

/** Replaces the stock parser's complaint about what follows a `lazy` that cannot stand there. */
function explain(source: Source, error: LocatedError, candidates: readonly Candidate[]): LocatedError {
  const offset = error.pos - source.base;
  const before = candidates[countWhile(candidates, ({ start }) => start < offset) - 1] as Candidate | undefined;
  if (!before) return source.relocate(error);
  const between = source.code.slice(before.next, offset);
  const at = before.start + source.base;
  if (error.reasonCode === "MissingPlugin" && /^[a-z ]*\baccessor +$/.test(between))
    return source.errorAt(at, LAZY_ACCESSOR);
  const isUnexpected = error.reasonCode === "UnexpectedToken" || error.reasonCode === "MissingSemicolon";
  return isUnexpected && between === "" ? source.errorAt(at, MISPLACED) : source.relocate(error);
}
