// Puts back into a tree what masking took out of the text, so that it describes the user's source.

import type { LazyMember } from "./confirm.js";
import { BLANK, SEMICOLON, type Mask } from "./mask.js";
import { KEYWORD } from "./nominate.js";
import type { Source } from "./source.js";
import { markAsLazy, type SyntaxNode } from "./tree.js";

export interface Token extends Omit<SyntaxNode, "type"> {
  type: unknown;
  value?: unknown;
}

/** The mask under which a confirmed member parses as the plain member that it resembles. */
export function maskFor({ code, base }: Source, { keyword, node, parent, previous }: LazyMember): Mask {
  const mayFuse =
    parent.type === "ClassBody" &&
    keyword.follower !== "key" &&
    keyword.start + base <= node.start &&
    previous?.type.includes("Property") &&
    code[previous.end - base - 1] !== ";";
  return { start: keyword.start, text: mayFuse ? SEMICOLON : BLANK };
}

/**
 * Marks the members, and makes each one's range start at its first word. `probed` has the same
 * members from the first parse, where no semicolon had been added to the member before.
 */
export function restoreMembers(source: Source, members: readonly LazyMember[], probed: readonly LazyMember[]): void {
  members.forEach(({ keyword, node, previous }, index) => {
    const start = keyword.start + source.base;
    markAsLazy(node);
    if (start < node.start) {
      // No line break can stand between the two.
      const position = (node.loc.start = { ...node.loc.start });
      position.column -= node.start - start;
      position.index = start;
      node.start = start;
      if (node.range) node.range[0] = start;
    }
    if (previous && previous.end > start) {
      previous.end = probed[index].previous?.end ?? start;
      previous.loc.end = source.positionAt(previous.end);
      if (previous.range) previous.range[1] = previous.end;
    }
  });
}

/** `nameToken` is any identifier token from the same parser. */
export function restoreTokens(
  source: Source,
  tokens: readonly Token[],
  members: readonly LazyMember[],
  nameToken: Token,
): Token[] {
  const keywords = members.map(({ keyword }): Token => {
    const start = keyword.start + source.base;
    const end = start + KEYWORD.length;
    const loc = { start: source.positionAt(start), end: source.positionAt(end) };
    return { type: nameToken.type, value: KEYWORD, start, end, loc };
  });
  const masked = new Set(keywords.map(({ start }) => start));
  return [...tokens.filter(({ start }) => !masked.has(start)), ...keywords].sort((a, b) => a.start - b.start);
}
