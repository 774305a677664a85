// Decides, from a tree parsed with the candidates masked, which of them head a member.

import type { Candidate } from "./nominate.js";
import { countWhile, type Source } from "./source.js";
import { forEachChild, functionOf, type MemberNode, type SyntaxNode } from "./tree.js";

export interface LazyMember {
  /** The word `lazy` in the source. */
  keyword: Candidate;
  node: MemberNode;
  /** The object literal or class body. */
  parent: SyntaxNode;
  form: "value" | "getter" | "late";
  /** The member before this one. */
  previous: MemberNode | undefined;
  /** Whether it stands inside a TypeScript `declare`. */
  ambient: boolean;
}

/** Patterns and types are here so that a `lazy` in them is found, and refused by name. */
const MEMBER_LISTS: Partial<Record<string, string>> = {
  ObjectExpression: "properties",
  ClassBody: "body",
  ObjectPattern: "properties",
  TSInterfaceBody: "body",
  TSTypeLiteral: "members",
  ObjectTypeAnnotation: "properties",
};

export function membersOf(node: SyntaxNode): MemberNode[] {
  const field = MEMBER_LISTS[node.type];
  return field ? (node[field as keyof SyntaxNode] as unknown as MemberNode[]) : [];
}

export function confirm(
  { code, base }: Source,
  root: SyntaxNode,
  comments: readonly SyntaxNode[],
  nominated: readonly Candidate[],
): LazyMember[] {
  const candidates = outsideComments(nominated, comments, base);
  const firstBetween = (start: number, end: number): Candidate | undefined => {
    const candidate = candidates[countWhile(candidates, (other) => other.start + base < start)];
    return candidate && candidate.start + base < end ? candidate : undefined;
  };

  function keywordOf(member: MemberNode, gapStart: number): Candidate | undefined {
    if (!member.key) return;
    const before = firstBetween(gapStart, member.start);
    if (before) return before.next + base === member.start ? before : undefined;

    // Some masks stand in for the key itself, hence the `+ 1`.
    const headStart = member.decorators?.at(-1)?.end ?? member.start;
    const inside = firstBetween(headStart, member.key.start + 1);
    if (inside && member.computed && opensBracket(code.slice(headStart - base, inside.start))) return;
    return inside;
  }

  const members: LazyMember[] = [];
  const pending = [root];
  let ambientRange = { start: 0, end: 0 };
  const descend = (child: SyntaxNode): void => {
    // The decorators of a parameter or an exported class can start before it.
    if ((child as MemberNode).decorators?.length || firstBetween(child.start, child.end)) pending.push(child);
  };
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const ambient = parent.start >= ambientRange.start && parent.end <= ambientRange.end;
    if (!ambient && (parent as MemberNode).declare) ambientRange = parent;
    let previous: MemberNode | undefined;
    for (const node of membersOf(parent)) {
      // The member before may have taken a mask's semicolon as its own.
      const keyword = keywordOf(node, previous ? previous.end - 1 : parent.start);
      if (keyword) members.push({ keyword, node, parent, form: formOf(node), previous, ambient });
      previous = node;
    }
    forEachChild(parent, descend);
  }
  return members.sort((a, b) => a.keyword.start - b.keyword.start);
}

function formOf(node: MemberNode): LazyMember["form"] {
  if (functionOf(node)) return "getter";
  return node.value ? "value" : "late";
}

function opensBracket(head: string): boolean {
  return head.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").includes("[");
}

function outsideComments(candidates: readonly Candidate[], comments: readonly SyntaxNode[], base: number): Candidate[] {
  let index = 0;
  return candidates.filter(({ start }) => {
    while (index < comments.length && comments[index].end <= start + base) index++;
    return index === comments.length || comments[index].start > start + base;
  });
}
