import type { Member, State } from "./types.js";

/** The receiver's own state, or else the nearest one that it inherits. */
export function findState(member: Member, receiver: object): State | undefined {
  for (let object: object | null = receiver; object; object = Object.getPrototypeOf(object) as object | null) {
    if (object === member.prototype && !member.saved) return;
    const state = member.load(member, object);
    if (state && (object === receiver || !state.shadowed)) return state;
  }
}
