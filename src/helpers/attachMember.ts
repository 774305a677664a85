import { findDescriptor } from "./findDescriptor.js";
import { markAccessors } from "./markAccessors.js";
import type { Class, Member } from "./types.js";

/** Ties a member to the accessor that stands for it in the class body. */
export function attachMember(member: Member, owner: Class): Member {
  const { key, options } = member;
  const home = options.static ? (member.owner = owner) : (member.prototype = owner.prototype);
  const accessor = findDescriptor(home, key) as PropertyDescriptor;
  markAccessors(member, accessor.get, options.writable || options.late ? accessor.set : undefined);

  const enumerable = options.static && options.enumerable;
  const locked = member.slot && !options.configurable;
  if (enumerable || locked)
    Object.defineProperty(home, key, Object.assign(accessor, { enumerable, configurable: !locked }));
  return member;
}
