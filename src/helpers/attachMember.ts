import { markAccessor } from "./markAccessor.js";
import type { Member } from "./types.js";

/** Ties a member to the accessor that stands for it on a class or its prototype. */
export function attachMember(member: Member, home: object): Member {
  const { get, set } = Object.getOwnPropertyDescriptor(home, member.key) as PropertyDescriptor;
  // A method with a computed key may have taken its place.
  if (get) member.get = markAccessor(get, member);
  if (member.options.writable || member.options.late) member.set = set;
  return member;
}
