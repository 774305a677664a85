// Runs another parser on the masked text, and marks the lazy members in its tree.

import type { Parser, ParserOptions } from "prettier";
import type { LazyMember, Parsed } from "../../syntax/index.js";
import { isLocatedError, withoutPosition, type LocatedError } from "../../syntax/source.js";
import { findLazyMembers, matchMembers, modifiersOf, rangeOf, type Match, type ToolNode } from "../maskedTree.js";
import { scriptBlocksOf } from "../../lower/scriptBlocks.js";
import type { Delegate } from "./delegate.js";
import { preprocessor } from "./preprocess.js";

export interface Node extends ToolNode {
  lazy?: true;
  accessibility?: string;
  static?: boolean;
  override?: boolean;
  readonly?: boolean;
}

/** Its scripts come to `scriptParser` as they are printed. */
export function componentParser(delegate: Delegate): Parser {
  return { ...delegate, preprocess: preprocessor(delegate, scriptBlocksOf) };
}

export function scriptParser(delegate: Delegate): Parser<Node> {
  async function parse(code: string, options: ParserOptions<Node>): Promise<Node> {
    let found: Parsed | undefined;
    try {
      found = findLazyMembers(code, options.filepath);
    } catch (error) {
      if (!isLocatedError(error)) throw error;
      // The text may have no lazy members, only syntax that Prettier knows and we do not.
      try {
        return (await delegate.parse(code, options)) as Node;
      } catch {
        throw toPrettierError(error);
      }
    }

    const tree = (await delegate.parse(found?.masked ?? code, options)) as Node;
    if (found) for (const match of matchMembers(tree, found.members)) mark(code, match);
    return tree;
  }
  return { ...delegate, parse, preprocess: preprocessor(delegate, ({ length }) => [{ start: 0, end: length }]) };
}

/** Prettier counts columns from 1, and draws its code frame from `loc.start`. */
function toPrettierError({ message, loc }: LocatedError): SyntaxError {
  const start = { line: loc.line, column: loc.column + 1 };
  const error = new SyntaxError(`${withoutPosition(message)} (${start.line}:${start.column})`);
  return Object.assign(error, { loc: { start } });
}

function mark(code: string, { member, node, previous }: Match<Node>): void {
  node.lazy = true;
  // Comments, blank lines and `prettier-ignore` go by these ranges.
  node.range = [member.node.start, rangeOf(node)[1]];
  if (previous && member.previous && rangeOf(previous)[1] > member.node.start) {
    previous.range = [rangeOf(previous)[0], member.previous.end];
  }
  if (member.parent.type === "ClassBody") spellModifiers(code, member, node);
}

/**
 * Prettier prints `accessibility` as it finds it, at the head of the member. With all the modifiers
 * in there, it also knows the true width, and that the line before needs no semicolon.
 */
function spellModifiers(code: string, member: LazyMember, node: Node): void {
  node.accessibility = modifiersOf(code, member)
    .filter((word) => word !== "async")
    .join(" ");
  node.static = node.override = node.readonly = false;
}
