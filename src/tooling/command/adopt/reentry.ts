// A getter may read itself, behind a flag that ends the recursion. A lazy member takes that for a cycle.

import type { types as t } from "@babel/core";
import type { Candidate } from "./candidate.js";
import { descendants, isAccess, isNamed, isThis, keyOf, membersNamed, memoize, type Owner } from "../nodes.js";

/** For each class or literal, the members from which no cycle can be reached. This keeps the search linear. */
const deadEndsOf = memoize<Owner, Set<t.Node>>(() => new Set());

/** Follows `this.key` through the members beside the getter. */
export function mayReadItself(candidate: Candidate): boolean {
  const { getter, owner } = candidate;
  const ownName = ((owner.node as t.Class).id ?? (owner.parent as t.VariableDeclarator).id) as t.Identifier | undefined;
  const scaffolding = new Set(candidate.scaffolding());
  const isOwnAccess = (node: t.Node): boolean =>
    isAccess(node) && (isThis(node.object) || isNamed(node.object, ownName?.name ?? "")) && !scaffolding.has(node);

  const deadEnds = deadEndsOf(owner.node);
  const reached = new Map<t.Node, t.Node[]>([[getter.node, []]]);
  for (const [member, next] of reached) {
    for (const access of descendants(member).filter(isOwnAccess)) next.push(...membersNamed(owner.node, keyOf(access)));
    if (next.includes(getter.node)) return true;
    for (const other of next) if (!reached.has(other) && !deadEnds.has(other)) reached.set(other, []);
  }
  for (const [member, next] of [...reached].reverse())
    if (next.every((other) => other === member || deadEnds.has(other))) deadEnds.add(member);
  return false;
}
