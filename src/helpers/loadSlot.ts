import { storedState } from "./storedState.js";
import type { Member, Slot, State } from "./types.js";

/** `Member.load` under `cache: "slot"`, and for private members. */
export function loadSlot(member: Member, object: object): State | undefined {
  const held = (member.slot as Slot).load(object);
  if (held && held.value !== undefined) return held;
  const state = storedState(member, object);
  if (state && !state.member) return state;
  // An empty slot is a state too: its object inherits no value.
  if (held) return { initializer: held.initializer };
}
