import type { Attributes, Key, Member, Slot } from "./types.js";

/** Every field is set here, so that all members have one shape and shared code stays fast. */
export function createMember(
  key: Key,
  options: Attributes,
  load: Member["load"],
  keep: Member["keep"],
  slot?: Slot,
): Member {
  const member: Member = {
    key,
    options,
    load,
    keep,
    slot,
    get: undefined,
    set: undefined,
    prototype: undefined,
    owner: undefined,
    symbol: Symbol("lazy"),
    side: undefined,
    saved: false,
    settled: {},
    running: [],
  };
  member.settled.member = member;
  return member;
}
