// `cache: "slot"`, for any receiver. One without the slot, such as a proxy or a copy, has its state under a hidden symbol.

import { expectReceiver } from "./errors.js";
import { saveHidden } from "./hiddenState.js";
import { attachMember, withAccessorAttributes } from "./instances.js";
import { findGetter, isPrototype } from "./reflection.js";
import { hasValue, saveAside } from "./states.js";
import type { Attributes, Class, Key, Member, Slot, State } from "./types.js";

/** The record of a class's public member whose values are in `slot`. */
export function slotMember(owner: Class, key: Key, options: Partial<Attributes>, slot: Slot): Member {
  const record: Member = { key, slot, load: loadSlot, keep: keepInSlot };
  if (options.static) record.owner = owner;
  else record.prototype = owner.prototype;
  return withAccessorAttributes(attachMember(record, options.static ? owner : owner.prototype, options));
}

/** Finds the nearest state among the receiver and its prototypes. An object with an empty slot inherits no value. */
export function loadSlot(member: Member, receiver: object): State | undefined {
  expectReceiver(member, receiver);
  if (member.prototype && isPrototype(receiver)) return { value: undefined };
  for (let object: object | null = receiver; object; object = Reflect.getPrototypeOf(object)) {
    const inSlot = (member.slot as Slot).load(object);
    if (hasValue(inSlot)) return inSlot;
    const state = member.side?.get(receiver) || ownHiddenState(member, object) || inSlot;
    if (state) return state;
  }
  return undefined;
}

/** Fills the receiver's slot, and shows the value under the hidden symbol where a proxy needs to see it. */
export function keepInSlot(member: Member, receiver: object, value: unknown, isAssigned: boolean): boolean {
  const slot = member.slot as Slot;
  const state: State = { value, initializer: undefined };
  const previous = ownHiddenState(member, receiver);
  const hasSlot = !!slot.load(receiver);

  if (hasSlot) {
    slot.save(receiver, state);
    // A proxy can compute an instance's value for itself, but must be shown one that was assigned.
    const mustBeShown = !!previous || (isAssigned && !!member.prototype);
    if (slot.exclusive || !mustBeShown) return true;
  } else if (!member.prototype && findGetter(receiver, member.key) !== member.get) {
    // Behind an override, the value is not for other objects to inherit.
    saveAside(member, receiver, state);
    return true;
  }

  saveHidden(member, receiver, state);
  // The new state shows on the holder of the slot if the receiver is its proxy, and not if it is a copy.
  const holder = hasSlot ? receiver : previous?.holder?.();
  if (holder && ownHiddenState(member, holder) === state) {
    state.holder = () => holder;
    slot.save(holder, state);
  }
  return true;
}

/** The object whose slot has the value that stands under the receiver's hidden symbol. */
export function holderBehind(member: Member, receiver: object): object | undefined {
  const state = ownHiddenState(member, receiver);
  const holder = state?.holder?.();
  return holder && ownHiddenState(member, holder) === state ? holder : undefined;
}

/** The state under the object's own hidden symbol. */
function ownHiddenState({ symbol }: Member, object: object): State | undefined {
  return symbol && (Object.getOwnPropertyDescriptor(object, symbol)?.value as State | undefined);
}
