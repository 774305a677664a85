import { findDescriptor } from "./findDescriptor.js";
import { saveAside } from "./saveAside.js";
import { saveState } from "./saveState.js";
import type { Member, Slot, State } from "./types.js";

/** `Member.keep` under `cache: "slot"`. */
export function keepInSlot(member: Member, receiver: object, value: unknown, assigned?: boolean): void {
  const slot = member.slot as Slot;
  const state: State = { value };
  const ownState = (object: object): State | undefined =>
    member.symbol && (Object.getOwnPropertyDescriptor(object, member.symbol)?.value as State | undefined);
  const previous = ownState(receiver);
  const hasSlot = slot.load(receiver);

  if (hasSlot) {
    slot.save(receiver, state);
    // A proxy can compute an instance's value for itself, but must be shown one that was assigned.
    if (slot.exclusive || !(previous || (assigned && member.prototype))) return;
  } else if (!member.prototype && findDescriptor(receiver, member.key)?.get !== member.get) {
    // Behind an override, the value is not for heirs to inherit.
    return saveAside(member, receiver, state);
  }

  saveState(member, receiver, state);
  // The new state shows on the holder if the receiver is its proxy, and not if it is a copy.
  const holder = hasSlot ? receiver : previous?.holder?.();
  if (holder && ownState(holder) === state) {
    state.holder = () => holder;
    slot.save(holder, state);
  }
}
