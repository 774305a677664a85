// Takes a literal apart, where a later transform would harm its getters.

import type { types as t } from "@babel/core";
import { knownKey, mayHold } from "./member.js";
import type { Output } from "./output.js";

/** Gives each member that could harm a getter under `keys` a literal of its own: `_joinParts({ ...a }, { get b() {} })`. */
export function inParts(output: Output, literal: t.ObjectExpression, keys: Set<string | undefined>): t.Expression {
  const parts: t.ObjectExpression["properties"][] = [[]];
  for (const member of literal.properties) {
    const isAccessor = member.type === "ObjectMethod" && member.kind !== "method";
    if (!isAccessor && mayHold(keys, knownKey(member))) parts.push([member], []);
    else parts[parts.length - 1].push(member);
  }
  const filled = parts.filter((part) => part.length > 0).map((part) => output.t.objectExpression(part));
  return filled.length > 1 ? output.pureCall("joinParts", ...filled) : literal;
}
