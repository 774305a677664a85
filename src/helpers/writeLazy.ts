import { describeMember } from "./describeMember.js";
import type { Member } from "./types.js";

export function writeLazy(member: Member, receiver: object, value: unknown): void {
  if (Object.isFrozen(receiver)) throw new TypeError(describeMember(member.key, "is on a frozen object"));
  member.keep(member, receiver, value, true);
}
