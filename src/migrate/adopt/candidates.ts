// The getters of one file that look lazy, each with all that the file alone can tell.

import type { NodePath, types as t } from "@babel/core";
import { spellsDirective } from "../../transform/directive.js";
import { readBacked } from "./backed.js";
import { Candidate, type Keep } from "./candidate.js";
import { bare, contains, descendants, dottedName, isNamed, isStatic, membersOf, rangeOf } from "../nodes.js";
import { mayReadItself } from "./reentry.js";
import { readReplacing } from "./replacing.js";

export function findCandidates(program: NodePath<t.Program>, text: string, via: readonly string[]): Candidate[] {
  const candidates: Candidate[] = [];
  program.traverse({
    Method(path) {
      if (path.node.kind !== "get" || path.node.body.directives.some(spellsDirective)) return;
      const candidate = new Candidate(path);
      const decorators = (path.node.decorators ?? []).map(({ expression }) =>
        dottedName(expression.type === "CallExpression" ? expression.callee : expression),
      );
      const caching = decorators.find((name) => /memo|cache|lazy|once$/i.test(name));
      if (caching)
        candidate.leave(`If \`@${caching}\` only keeps the result, remove it and make the getter lazy by hand.`);
      else if (!readReplacing(candidate, via) && !readBacked(candidate, text)) return;
      if (decorators.length > 0) candidate.leave("It has a decorator, which a lazy member cannot have.");
      candidates.push(candidate);
    },
  });

  for (const candidate of candidates.filter(({ obstacle }) => !obstacle)) {
    for (const keep of candidate.keeps) skipVariable(candidate, keep);
    if (candidate.backing?.is !== "field" && candidate.keeps.some(({ value }) => isAnonymousFunction(value)))
      candidate.differs("function-name", "The function that it gives may have another `name`.");
    // These decorators can reach the class before its lazy members are set up.
    const early = [candidate.owner.node, ...membersOf(candidate.owner.node).filter(isStatic)];
    if (early.some((node) => "decorators" in node && node.decorators?.length))
      candidate.differs("decorator", "It would throw if a decorator of its class reads it, or constructs the class.");
    if (mayReadItself(candidate))
      candidate.differs("cycle", "It may read itself while it computes, which would throw a ReferenceError.");
  }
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
