import { storedState } from "./storedState.js";
import type { Member, State } from "./types.js";

/** `Member.load` for literals and static members. */
export function loadProperty(member: Member, receiver: object): State | undefined {
  const state = storedState(member, receiver);
  if (state !== member.settled) return state;
  // The property is on a prototype, or else an heir's own was deleted.
  return (
    Object.getOwnPropertyDescriptor(receiver, member.key) ||
    loadProperty(member, Object.getPrototypeOf(receiver) as object)
  );
}
