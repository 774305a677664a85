import type { Member } from "./types.js";

/** For a member of a derived class: notes the instances that get their value while a base constructor runs. */
export function watchEarlyValues(member: Member, isPastBase: (object: object) => boolean): Member {
  const keep = member.keep;
  member.keep = (_, receiver, value, assigned) => {
    if (!isPastBase(receiver)) (member.early ||= new WeakSet()).add(receiver);
    keep(member, receiver, value, assigned);
  };
  return member;
}
