// The getters of one file that look lazy, each with all that the file alone can tell.

import { traverse, type types as t } from "@babel/core";
import { readBacked } from "./backed.js";
import { Candidate, type Keep } from "./candidate.js";
import { bare, contains, descendants, isNamed, isStatic, membersOf, memoize, rangeOf, type Owner } from "../nodes.js";
import { thoseThatMayReadThemselves } from "./reentry.js";
import { readReplacing } from "./replacing.js";

/** These can reach the class before its lazy members are set up. */
const hasEarlyDecorator = memoize((owner: Owner) =>
  [owner, ...membersOf(owner).filter(isStatic)].some((node) => "decorators" in node && node.decorators?.length),
);

export function findCandidates(file: t.File, via: readonly string[]): Candidate[] {
  const candidates: Candidate[] = [];
  traverse(file, {
    Method(path) {
      if (path.node.kind !== "get") return;
      const candidate = new Candidate(path);
      if (!readReplacing(candidate, via) && !readBacked(candidate)) return;
      if (path.node.decorators?.length) candidate.leave("It has a decorator, which a lazy member cannot have.");
      candidates.push(candidate);
    },
  });

  const convertible = candidates.filter(({ obstacle }) => !obstacle);
  for (const candidate of convertible) {
    for (const keep of candidate.keeps) skipVariable(candidate, keep);
    if (candidate.backing?.is !== "field" && candidate.keeps.some(({ value }) => isAnonymousFunction(value)))
      candidate.differences.push("The function that it gives may have another `name`.");
    if (hasEarlyDecorator(candidate.owner.node))
      candidate.differences.push("It would throw if a decorator of its class reads it, or constructs the class.");
  }
  for (const { differences } of thoseThatMayReadThemselves(convertible))
    differences.push("It may read itself while it computes, which would throw a ReferenceError.");
  return candidates;
}

function isAnonymousFunction(wrapped: t.Node): boolean {
  const node = bare(wrapped);
  return /^(?:ArrowFunction|Function|Class)Expression$/.test(node.type) && !("id" in node && node.id);
}

/** `const value = f(); store(value); return value;` becomes `return f();`. */
function skipVariable(candidate: Candidate, keep: Keep): void {
  const isCut = (node: t.Node): boolean => candidate.cuts.some((cut) => contains(cut, node));
  let previous = keep.statement.inList ? keep.statement.getPrevSibling() : undefined;
  while (previous?.node && isCut(previous.node)) previous = previous.getPrevSibling();
  if (!previous?.isVariableDeclaration() || previous.node.kind.includes("using")) return;

  const [{ id, init }, ...others] = previous.node.declarations;
  if (others.length > 0 || id.type !== "Identifier" || id.typeAnnotation || !init || isAnonymousFunction(init)) return;
  // The comment may give the variable's type.
  if (!isNamed(keep.value, id.name) || previous.node.leadingComments?.some(({ value }) => value.includes("@type")))
    return;
  const isOtherUse = (node: t.Node): boolean =>
    node !== id && isNamed(node, id.name) && !contains(keep.statement.node, node) && !isCut(node);
  if (descendants(candidate.getter.node.body).some(isOtherUse)) return;

  candidate.cuts.push(rangeOf(keep.statement.node));
  Object.assign(keep, { statement: previous, value: init });
}
