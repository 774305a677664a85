import { findDescriptor } from "./findDescriptor.js";
import { storedState } from "./storedState.js";
import type { Member, State } from "./types.js";

/**
 * `Member.load` for instances, which keep no note of having settled. An own data property is the
 * member's value if it stands where that would, and is not an eager field.
 */
export function loadField(member: Member, receiver: object): State | undefined {
  const own = Object.getOwnPropertyDescriptor(receiver, member.key);
  const isOurs =
    own?.enumerable === false &&
    "value" in own &&
    findDescriptor(Object.getPrototypeOf(receiver) as object | null, member.key)?.get === member.get;
  return isOurs ? own : storedState(member, receiver);
}
