// The call that makes the record of a class's public lazy member.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import type { ClassMember } from "./accessors.js";
import { isGetterForm, knownKey, mayHold, optionsArgument } from "./member.js";
import type { Output } from "./output.js";
import { fieldAccess } from "./slots.js";

/** The keys of a class's own setters, with `undefined` for a computed one. */
export function setterKeysIn({ body }: t.Class): Set<string | undefined> {
  return new Set(body.body.filter((node) => node.type === "ClassMethod" && node.kind === "set").map(knownKey));
}

export function createRecord(
  output: Output,
  { node, attributes, isRetried, slot, key }: ClassMember,
  owner: t.Expression,
  setterKeys: ReadonlySet<string | undefined>,
): t.Expression {
  const mayHaveUsersSetter = !attributes.writable && mayHold(setterKeys, knownKey(node));
  // A helper takes a member that has a setter for writable.
  const hasSetter = attributes.writable || attributes.late || mayHaveUsersSetter;
  const implied: Attributes = { configurable: true, enumerable: false, writable: Boolean(hasSetter) };
  if (slot) {
    const options = optionsArgument(output, attributes, implied);
    return output.pureCall("memberInSlot", owner, key(), fieldAccess(output, slot), ...options);
  }

  const helper = attributes.static ? "staticMember" : attributes.enumerable ? "enumerableMember" : "instanceMember";
  if (helper === "staticMember") implied.static = true;
  if (helper === "enumerableMember") implied.enumerable = true;
  let record = output.pureCall(helper, owner, key(), ...optionsArgument(output, attributes, implied));
  if (output.loose.classes && !attributes.static) record = output.pureCall("withAccessorAttributes", record);
  const mayStayAccessor = attributes.cache || isRetried || (isGetterForm(node) && mayHaveUsersSetter);
  return mayStayAccessor ? output.pureCall("mayStayAccessor", record) : record;
}
