import { findDescriptor } from "./findDescriptor.js";
import { isPrototype } from "./isPrototype.js";
import { storedState } from "./storedState.js";
import type { Member, State } from "./types.js";

/** `Member.load` under `cache: "value"` and `"getter"`. The state of a settled member is its descriptor. */
export function loadProperty(member: Member, object: object): State | undefined {
  const state = storedState(member, object);
  if (state && !state.member) return state;

  const own = Object.getOwnPropertyDescriptor(object, member.key);
  if (!own || !("value" in own)) return;
  // An instance keeps no note of having settled: the property is ours if it stands where ours
  // would, and is not an eager field or a method.
  const isOurs =
    state ||
    (member.prototype &&
      own.enumerable === member.options.enumerable &&
      !isPrototype(object) &&
      findDescriptor(Object.getPrototypeOf(object) as object | null, member.key)?.get === member.get);
  if (isOurs) return own;
}
