import type { Member, Origin } from "./types.js";

/** Leaves a way from a class to its static member, whose accessor may be about to go. */
export function resettableStatic(member: Member): Member {
  const origin: Origin = () => ({ member });
  Object.defineProperty(member.owner, Symbol("lazy"), { value: origin, configurable: true });
  return member;
}
