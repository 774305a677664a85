// A getter may read itself, behind a flag that ends the recursion. A lazy member takes that for a cycle.

import type { NodePath, types as t } from "@babel/core";
import type { Candidate } from "./candidate.js";
import {
  addTo,
  descendants,
  dottedName,
  isAccess,
  isNamed,
  isThis,
  keyOf,
  membersNamed,
  membersOf,
  memoize,
  nameOf,
  stringOf,
  type Owner,
} from "../nodes.js";

/** The keys that a function reads on anything but its own `this`. Of a class, only the constructor counts. */
const keysReadBy = memoize((callee: t.Node) => {
  const code = callee.type === "ClassDeclaration" ? membersNamed(callee, "constructor") : [callee];
  const accesses = code.flatMap((part) => descendants(part)).filter(isAccess);
  return new Set(accesses.filter(({ object }) => !isThis(object)).map(keyOf));
});

const callsIn = ({ getter }: Candidate): t.CallExpression[] =>
  descendants(getter.node.body).filter(({ type }) => /^(?:Call|New)Expression$/.test(type)) as t.CallExpression[];

/** Such a module may be part of an import cycle. */
export function loadsOwnModule(candidate: Candidate): boolean {
  return callsIn(candidate).some((call) => isNamed(call.callee, "require") && stringOf(call.arguments[0])?.[0] === ".");
}

/** Looks into the functions that each getter calls, and follows `this.key` through the members beside it. */
export function thoseThatMayReadThemselves(candidates: readonly Candidate[]): Candidate[] {
  const scaffolding = new Set(candidates.flatMap((candidate) => candidate.scaffolding()));
  const cyclesIn = memoize((owner: NodePath<Owner>) => {
    const isOwn = (object: t.Node): boolean => isThis(object) || isNamed(object, nameOf(owner));
    const edges = membersOf(owner.node).flatMap((member) =>
      descendants(member)
        .filter((node) => isAccess(node) && isOwn(node.object) && !scaffolding.has(node))
        .flatMap((access) => membersNamed(owner.node, keyOf(access)))
        .filter((other) => other !== member || (member as t.Method).kind === "get")
        .map((other): Edge => [member, other]),
    );
    return new Set(withoutLooseEnds(withoutLooseEnds(edges).map(([from, to]) => [to, from])).flat());
  });

  return candidates.filter((candidate) => {
    const { getter, owner, kind, key = "" } = candidate;
    const isReachedByName = kind !== "instance" && nameOf(owner);
    const callees = callsIn(candidate)
      .filter((call) => isReachedByName || call.arguments.some(isThis))
      .flatMap(({ callee }) => getter.scope.getBinding(dottedName(callee)) ?? []);
    return cyclesIn(owner).has(getter.node) || callees.some(({ path }) => keysReadBy(path.node).has(key));
  });
}

type Edge = [from: t.Node, to: t.Node];

/** The edges that lead to a cycle. Done in both directions, it leaves the cycles and what lies between them. */
function withoutLooseEnds(edges: readonly Edge[]): Edge[] {
  const exits = new Map<t.Node, number>();
  const sources = new Map<t.Node, t.Node[]>();
  for (const [from, to] of edges) {
    exits.set(from, (exits.get(from) ?? 0) + 1);
    addTo(sources, to, from);
  }
  const ends = [...sources.keys()].filter((node) => !exits.has(node));
  for (const end of ends)
    for (const from of sources.get(end) ?? [])
      if (exits.set(from, (exits.get(from) as number) - 1).get(from) === 0) ends.push(from);
  return edges.filter(([, to]) => exits.get(to));
}
