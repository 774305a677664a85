// A getter may read itself, behind a flag that ends the recursion. A lazy member takes that for a cycle.

import type { types as t } from "@babel/core";
import {
  descendants,
  dottedName,
  isAccess,
  isFunction,
  isNamed,
  isThis,
  keyOf,
  membersNamed,
  memoize,
  nameOf,
  stringOf,
} from "../nodes.js";
import type { Candidate } from "./candidate.js";
import { reach } from "./values.js";

/** A function that is given to one of these runs after the read has ended. */
const DEFERS = /(?:^|\.)(?:addEventListener|then|setTimeout|setInterval|requestAnimationFrame|queueMicrotask)$/;

const accessesIn = memoize((code: t.Node) => {
  const calls = descendants(code).filter((node) => node.type === "CallExpression");
  const deferred = new Set<t.Node>(
    calls.flatMap((call) => (DEFERS.test(dottedName(call.callee)) ? call.arguments : [])),
  );
  return descendants(code, (node) => isFunction(node) && deferred.has(node)).filter(isAccess);
});

/** The keys that a function reads on anything but its own `this`. Of a class, only the constructor counts. */
const keysReadBy = memoize((callee: t.Node) => {
  const code = callee.type === "ClassDeclaration" ? membersNamed(callee, "constructor") : [callee];
  const accesses = code.flatMap(accessesIn);
  return new Set(accesses.filter(({ object }) => !isThis(object)).map(keyOf));
});

const callsIn = ({ getter }: Candidate): t.CallExpression[] =>
  descendants(getter.node.body).filter(({ type }) => /^(?:Call|New)Expression$/.test(type)) as t.CallExpression[];

/** Such a module may be part of an import cycle. */
export function loadsOwnModule(candidate: Candidate): boolean {
  return callsIn(candidate).some((call) => isNamed(call.callee, "require") && stringOf(call.arguments[0])?.[0] === ".");
}

/** Looks into the functions that the getter calls, and follows `this.key` through the members beside it. */
export function mayReadItself(candidate: Candidate): boolean {
  const { getter, owner, kind, key = "" } = candidate;
  const scaffolding = candidate.scaffolding();
  const membersUsedBy = (member: t.Node): t.Node[] =>
    accessesIn(member)
      .filter((access) => !scaffolding.has(access) && (isThis(access.object) || isNamed(access.object, nameOf(owner))))
      .flatMap((access) => membersNamed(owner.node, keyOf(access)));
  if (reach(membersUsedBy(getter.node), membersUsedBy).includes(getter.node)) return true;

  const isReachedByName = kind !== "instance" && nameOf(owner);
  return callsIn(candidate)
    .filter((call) => isReachedByName || call.arguments.some(isThis))
    .flatMap(({ callee }) => getter.scope.getBinding(dottedName(callee)) ?? [])
    .some(({ path }) => keysReadBy(path.node).has(key));
}
