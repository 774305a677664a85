// State under a hidden symbol, where proxies, copies and objects that inherit all find it.
// Static members, enumerable instance members and slots use it.

import { findDescriptor, hasOwn } from "./reflection.js";
import { propertyState, saveAside } from "./states.js";
import type { Member, State } from "./types.js";

/** Stores a state on the object if it can take one, and otherwise beside it. */
export function saveHidden(member: Member, object: object, state: State): void {
  const symbol = (member.symbol ||= Symbol("lazy"));
  const descriptor = { value: state, writable: true, configurable: Object.isExtensible(object) };
  // An entry beside the object would hide the new state.
  const isStored = !member.side?.has(object) && Reflect.defineProperty(object, symbol, descriptor);
  if (!isStored) saveAside(member, object, state);
}

/** The state that `saveHidden` stored, own or inherited. By descriptor, so that a reactive proxy does not wrap it. */
export function storedState({ side, symbol }: Member, object: object): State | undefined {
  return side?.get(object) || (symbol && (findDescriptor(object, symbol)?.value as State | undefined));
}

/** The same, but where it is a note that the value became a property, that property's state. */
export function loadNoted(member: Member, receiver: object): State | undefined {
  const state = storedState(member, receiver);
  if (state !== member.settled) return state;
  if (hasOwn(receiver, member.key)) return propertyState(receiver, member.key);
  // The property is on a prototype, or else the receiver's own was deleted.
  return loadNoted(member, Reflect.getPrototypeOf(receiver) as object);
}
