import { findDescriptor } from "./findDescriptor.js";
import { saveAside } from "./saveAside.js";
import { saveState } from "./saveState.js";
import type { Member, Slot } from "./types.js";

/** `Member.keep` under `cache: "slot"`. */
export function keepInSlot(member: Member, receiver: object, value: unknown): void {
  const slot = member.slot as Slot;
  const held = slot.load(receiver);
  // What a proxy kept stays where the proxy can see it.
  if (held && ("value" in held || !member.symbol || !Object.getOwnPropertyDescriptor(receiver, member.symbol))) {
    slot.save(receiver, { value });
  } else if (member.prototype || findDescriptor(receiver, member.key)?.get === member.get) {
    saveState(member, receiver, { value });
  } else {
    // Behind an override, the value is not for heirs to inherit.
    saveAside(member, receiver, { value });
  }
}
