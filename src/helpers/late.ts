// Members without an initializer, which must be assigned before they are read.

import { reassigned, unassigned } from "./errors.js";
import { assignValue } from "./read.js";
import { hasValue } from "./states.js";
import type { Member } from "./types.js";

/** The getter of a late member. */
export function readLate<T>(member: Member, receiver: object): T {
  const own = member.load(member, receiver);
  // A subclass falls back on the class that declares a static member.
  const state = member.owner && !hasValue(own) ? member.load(member, member.owner) : own;
  return hasValue(state) ? (state.value as T) : unassigned(member.key, member.get);
}

/** The setter of a read-only late member. */
export function writeOnce(member: Member, receiver: object, value: unknown): void {
  if (hasValue(member.load(member, receiver))) reassigned(member.key, member.set);
  assignValue(member, receiver, value);
}
