// State under a hidden symbol, where proxies, copies and heirs all find it. Static members, enumerable
// instance members and slots use it. A literal that is not under `cache: "slot"` never does.

import { findDescriptor } from "./reflection.js";
import type { Member, State } from "./types.js";

/** Stores a state on the object if it can take one, else beside it. */
export function saveHidden(member: Member, object: object, state: State): void {
  const descriptor = { value: state, writable: true, configurable: Object.isExtensible(object) };
  const symbol = (member.symbol ||= Symbol("lazy"));
  if (member.side?.get(object) || !Reflect.defineProperty(object, symbol, descriptor)) saveAside(member, object, state);
}

export function saveAside(member: Member, object: object, state: State): void {
  (member.side ||= new WeakMap()).set(object, state);
}

/** Reads by descriptor, so that a reactive proxy neither tracks nor wraps the state. */
export function storedState(member: Member, object: object): State | undefined {
  return (
    member.side?.get(object) || (member.symbol && (findDescriptor(object, member.symbol)?.value as State | undefined))
  );
}

/** `Member.load` for a member that leaves a note when its value becomes a property. */
export function loadProperty(member: Member, receiver: object): State | undefined {
  const state = storedState(member, receiver);
  if (state !== member.settled) return state;
  // The property is on a prototype, or else an heir's own was deleted.
  return (
    Object.getOwnPropertyDescriptor(receiver, member.key) ||
    loadProperty(member, Object.getPrototypeOf(receiver) as object)
  );
}
