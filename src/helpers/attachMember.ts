import { findDescriptor } from "./findDescriptor.js";
import { markAccessor } from "./markAccessor.js";
import type { Member } from "./types.js";

/** Ties a member to the accessor that stands for it on a class or its prototype. */
export function attachMember(member: Member, home: object): Member {
  const { key, options } = member;
  // A decorator may have put a subclass in the class's place, and a computed key a method in the accessor's.
  const { get, set } = findDescriptor(home, key) || {};
  if (!get) return member;

  member.get = markAccessor(get, member);
  if (options.writable || options.late) member.set = set;
  const enumerable = options.static && options.enumerable;
  Object.defineProperty(home, key, { get, set, enumerable, configurable: !member.slot || options.configurable });
  return member;
}
