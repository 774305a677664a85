// The call that makes the record of a class's public lazy member.

import type { types as t } from "@babel/core";
import type { ClassMember } from "./accessors.js";
import { isGetterForm, knownKey, mayHold } from "./member.js";
import type { Output } from "./output.js";
import { slotAccess } from "./slots.js";

/** `setterKeys` are those of the class's own setters, with `undefined` for a computed one. */
export function createRecord(
  output: Output,
  member: ClassMember,
  owner: t.Expression,
  setterKeys: ReadonlySet<string | undefined>,
): t.Expression {
  const { node, attributes, slot, key } = member;
  const args = [owner, key(), output.t.valueToNode(attributes)];
  if (slot) return output.pureCall("lazySlotMember", ...args, slotAccess(output, slot));
  if (attributes.static) return output.pureCall("lazyStatic", ...args);
  if (attributes.enumerable) return output.pureCall("lazyEnumerableField", ...args);

  const mayStayAccessor = attributes.cache || (isGetterForm(node) && mayHold(setterKeys, knownKey(node)));
  return output.pureCall("lazyField", ...args, output.helper(mayStayAccessor ? "keepAsProperty" : "keepField"));
}
