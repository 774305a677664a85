import { findDescriptor } from "./findDescriptor.js";
import { saveAside } from "./saveAside.js";
import { saveState } from "./saveState.js";
import { storedState } from "./storedState.js";
import type { Member, Slot } from "./types.js";

/** `Member.keep` under `cache: "slot"`, and for private members. */
export function keepInSlot(member: Member, receiver: object, value: unknown): void {
  const slot = member.slot as Slot;
  const held = slot.load(receiver);
  const previous = storedState(member, receiver);
  if (held) slot.save(receiver, value, member.options.resettable ? held.initializer : undefined);

  if (!held || previous) {
    const shadowed = !held && findDescriptor(receiver, member.key)?.get !== member.get;
    saveState(member, receiver, { value, shadowed }, previous);
  } else if (value === undefined) {
    saveAside(member, receiver, { value });
  }
}
