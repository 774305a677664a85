// Makes the ranges and tokens of a tree from masked text describe the user's text.

import type { LazyMember, Parsed } from "../../syntax/index.js";
import { applyMasks } from "../../syntax/mask.js";
import { KEYWORD } from "../../syntax/nominate.js";
import { Source } from "../../syntax/source.js";
import type { SyntaxNode } from "../../syntax/tree.js";
import { modifiersOf, walk, type Match } from "../maskedTree.js";
import type { Node, ParseResult, Token } from "./types.js";

const SUPER = "super";

/** Offsets of the `super` in `super.key` in objects' initializers, where stock parsers refuse it. */
export function supersIn({ members }: Parsed): Set<number> {
  const offsets = new Set<number>();
  for (const { node, parent, form } of members) {
    if (form !== "value" || parent.type === "ClassBody") continue;
    walk<SyntaxNode & { object?: SyntaxNode }>(node, ({ object }) => {
      if (object?.type === "Super") offsets.add(object.start);
    });
  }
  return offsets;
}

export function maskSupers(code: string, supers: ReadonlySet<number>): string {
  const starts = [...supers].sort((a, b) => a - b);
  return applyMasks(
    code,
    starts.map((start) => ({ start, text: "this".padEnd(SUPER.length) })),
  );
}

export function restorePositions(
  code: string,
  ast: ParseResult["ast"],
  matches: readonly Match<Node>[],
  supers: ReadonlySet<number>,
): void {
  const source = new Source(code, {});
  function place<Target extends object>(target: Target, start: number, end: number) {
    const [from, to] = [start, end]
      .map((index) => source.positionAt(index))
      .map(({ line, column }) => ({ line, column }));
    if ("start" in target) Object.assign(target, { start, end });
    return Object.assign(target, { range: [start, end] as [number, number], loc: { start: from, end: to } });
  }

  const restored = new Map<number, Token>();
  function restoreToken(type: string, value: unknown, start: number, end: number): void {
    restored.set(start, place({ type, value }, start, end));
  }

  for (const { member, node, previous } of matches) {
    const { start } = member.keyword;
    restoreToken("Identifier", tokenValue(code, member), start, start + KEYWORD.length);
    place(node, member.node.start, node.range[1]);
    // The member before may have taken a mask's semicolon as its own.
    if (previous && member.previous && previous.range[1] > start)
      place(previous, previous.range[0], member.previous.end);

    const key = node.key as Node & { name?: string };
    if (key.type === "PrivateIdentifier" && member.form === "getter") restoreToken(key.type, key.name, ...key.range);
  }

  for (const start of supers) restoreToken("Keyword", SUPER, start, start + SUPER.length);
  if (supers.size > 0) {
    walk<Node>(ast, (node) => {
      const [start] = node.range;
      if (node.type === "ThisExpression" && supers.has(start)) place(node, start, start + SUPER.length).type = "Super";
    });
  }

  const kept = ast.tokens.filter(({ range }) => !restored.has(range[0]));
  ast.tokens = [...kept, ...restored.values()].sort((a, b) => a.range[0] - b.range[0]);
}

/** `keyword-spacing` throws on a getter unless a `get` or `async` token comes before its key. */
function tokenValue(code: string, member: LazyMember): string {
  return member.form === "getter" && !modifiersOf(code, member).includes("async") ? "get" : KEYWORD;
}
