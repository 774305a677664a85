import { findDescriptor } from "./findDescriptor.js";
import { markAccessor } from "./markAccessor.js";
import type { Member } from "./types.js";

/** Ties a member to the accessor that stands for it on a class or its prototype. */
export function attachMember(member: Member, home: object): Member {
  // A decorator may have put a subclass in the class's place, and a computed key a method in the accessor's.
  const { get, set } = findDescriptor(home, member.key) || {};
  if (get) member.get = markAccessor(get, member);
  if (member.options.writable || member.options.late) member.set = set;
  return member;
}
