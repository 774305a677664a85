// `cache: "slot"`. A class has the fast path written out at each member (see transform/slots.ts).
// This is the general one, for receivers without the private fields: proxies, copies and heirs.

import { attach } from "./classes.js";
import { expectReceiver } from "./errors.js";
import { saveAside, saveHidden } from "./hiddenState.js";
import { findDescriptor, isPrototype } from "./reflection.js";
import type { Attributes, Class, Key, Member, Slot, State } from "./types.js";

/** A public member of a class. */
export function slotMember(owner: Class, key: Key, options: Attributes, slot: Slot): Member {
  return attach({ key, options, load: loadSlot, keep: keepInSlot, slot }, owner, options);
}

/** `Member.load` under `cache: "slot"`. An object with an empty slot inherits no value. */
export function loadSlot(member: Member, receiver: object): State | undefined {
  expectReceiver(member, receiver);
  if (member.prototype && isPrototype(receiver)) return { value: undefined };
  const { side, slot, symbol } = member;
  for (let object: object | null = receiver; object; object = Object.getPrototypeOf(object) as object | null) {
    const held = (slot as Slot).load(object);
    if (held && "value" in held) return held;
    const state =
      side?.get(receiver) || (symbol && (Object.getOwnPropertyDescriptor(object, symbol)?.value as State)) || held;
    if (state) return state;
  }
}

/** `Member.keep` under `cache: "slot"`. */
export function keepInSlot(member: Member, receiver: object, value: unknown, assigned?: boolean): boolean {
  const slot = member.slot as Slot;
  const state: State = { value };
  const ownState = (object: object): State | undefined =>
    member.symbol && (Object.getOwnPropertyDescriptor(object, member.symbol)?.value as State | undefined);
  const previous = ownState(receiver);
  const hasSlot = slot.load(receiver);

  if (hasSlot) {
    slot.save(receiver, state);
    // A proxy can compute an instance's value for itself, but must be shown one that was assigned.
    if (slot.exclusive || !(previous || (assigned && member.prototype))) return true;
  } else if (!member.prototype && findDescriptor(receiver, member.key)?.get !== member.get) {
    // Behind an override, the value is not for heirs to inherit.
    saveAside(member, receiver, state);
    return true;
  }

  saveHidden(member, receiver, state);
  // The new state shows on the holder if the receiver is its proxy, and not if it is a copy.
  const holder = hasSlot ? receiver : previous?.holder?.();
  if (holder && ownState(holder) === state) {
    state.holder = () => holder;
    slot.save(holder, state);
  }
  return true;
}
