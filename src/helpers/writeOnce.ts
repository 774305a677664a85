import { describeMember } from "./describeMember.js";
import { findState } from "./findState.js";
import type { Member } from "./types.js";
import { writeLazy } from "./writeLazy.js";

/** The setter of a read-only late member. */
export function writeOnce(member: Member, receiver: object, value: unknown): void {
  const state = findState(member, receiver);
  if (state && "value" in state) throw new TypeError(describeMember(member, "is read-only, and was assigned already"));
  writeLazy(member, receiver, value);
}
