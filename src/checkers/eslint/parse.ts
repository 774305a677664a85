// Runs a stock parser on the masked text, and corrects its result.

import type { Parsed } from "../../syntax/index.js";
import { isLocatedError, withoutPosition, type LocatedError } from "../../syntax/source.js";
import { findLazyMembers, matchMembers, walk } from "../maskedTree.js";
import { reshapeMembers } from "./members.js";
import { maskSupers, restorePositions, supersIn } from "./positions.js";
import type { Node, Parser, ParseResult, ParserOptions } from "./types.js";

/** `addTypes` gets the result when its positions are true and its shape is still the base parser's. */
export function parseWithLazy(
  code: string,
  base: Parser,
  options: ParserOptions,
  addTypes?: (result: ParseResult) => void,
): ParseResult {
  let found: Parsed | undefined;
  try {
    found = findLazyMembers(code, options.filePath);
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    // The text may have no lazy members, only syntax that the base parser knows and we do not.
    try {
      const result = base.parseForESLint(code, options);
      // Babel's parser can know both. Fixes would drop the word from members that were not reshaped.
      if (!hasLazyMember(result.ast)) return result;
    } catch {
      // It stops at the first `lazy`, which tells the user less.
    }
    throw toESLintError(error);
  }
  if (!found) return base.parseForESLint(code, options);

  const supers = supersIn(found);
  const result = base.parseForESLint(maskSupers(found.masked, supers), options);
  const matches = matchMembers<Node>(result.ast, found.members);
  restorePositions(code, result.ast, matches, supers);
  addTypes?.(result);
  reshapeMembers(result, matches);
  return result;
}

function hasLazyMember(root: Node): boolean {
  let found = false;
  walk(root, ({ lazy }) => (found ||= lazy === true));
  return found;
}

function toESLintError({ message, lineNumber, column }: LocatedError): SyntaxError {
  const error = new SyntaxError(withoutPosition(message));
  return Object.assign(error, { lineNumber, column });
}
