// The call that makes the record of a class's public lazy member.

import type { types as t } from "@babel/core";
import type { ClassMember } from "./accessors.js";
import { isDefault, isGetterForm, isLazy, knownKey, mayHold } from "./member.js";
import type { HelperName, Output } from "./output.js";
import { slotAccess } from "./slots.js";

/** What else the class has, as far as it bears on a member's record. */
export function neighboursIn({ body: { body }, decorators }: t.Class): Neighbours {
  const methods = body.filter((node) => node.type === "ClassMethod" || isLazy(node));
  return {
    setterKeys: new Set(methods.filter((node) => "kind" in node && node.kind === "set").map(knownKey)),
    // A decorator may put a subclass in the class's place, and a computed key a method in the accessor's.
    isSettled: !decorators?.length && methods.every((node) => knownKey(node) !== undefined),
  };
}

interface Neighbours {
  /** The keys of the class's own setters, with `undefined` for a computed one. */
  setterKeys: ReadonlySet<string | undefined>;
  /** Each lazy member's accessor is sure to stand on the prototype. */
  isSettled: boolean;
}

export function createRecord(
  output: Output,
  member: ClassMember,
  owner: t.Expression,
  { setterKeys, isSettled }: Neighbours,
): t.Expression {
  const { node, attributes, isRetried, slot, key } = member;
  const create = (helper: HelperName, ...rest: t.Expression[]): t.Expression =>
    output.pureCall(helper, owner, key(), ...rest);
  if (slot) return create("slotMember", output.t.valueToNode(attributes), slotAccess(output, slot));

  const mayHaveSetter = isGetterForm(node) && mayHold(setterKeys, knownKey(node));
  const isPlain = isSettled && !output.loose.classes && knownKey(node) !== "constructor";
  if (isPlain && isDefault(attributes, "classes")) return create("instanceMember");
  const record = create("classMember", output.t.valueToNode(attributes));
  return attributes.cache || mayHaveSetter || isRetried ? output.pureCall("mayStayAccessor", record) : record;
}
