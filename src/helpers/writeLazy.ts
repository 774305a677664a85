import { describeMember } from "./describeMember.js";
import type { Member } from "./types.js";

export function writeLazy(member: Member, receiver: object, value: unknown): void {
  if (Object.isFrozen(receiver)) throw new TypeError(describeMember(member.key, "is frozen"));
  member.keep(member, receiver, value, true);
}
