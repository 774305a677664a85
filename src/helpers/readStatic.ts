import { readLazy } from "./readLazy.js";
import type { Initializer, Member } from "./types.js";

/** A subclass sees the declaring class's value, unless it was assigned one of its own. */
export function readStatic(member: Member, receiver: object, initializer: Initializer): unknown {
  if (receiver === member.owner) return readLazy(member, receiver, initializer);
  const state = member.load(member, receiver) || {};
  return "value" in state ? state.value : member.get?.call(member.owner);
}
