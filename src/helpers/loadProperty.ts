import { findDescriptor } from "./findDescriptor.js";
import { storedState } from "./storedState.js";
import type { Member, State } from "./types.js";

/** `Member.load` for literals and static members. */
export function loadProperty(member: Member, receiver: object): State | undefined {
  const state = storedState(member, receiver);
  return state === member.settled ? findDescriptor(receiver, member.key) : state;
}
