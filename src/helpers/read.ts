// Every read and write that no fast path answers. A getter is always:
//
//   const state = startRead(member, this);
//   if ("value" in state) return state.value;
//   try { return keepValue(member, this, …the initializer…); } finally { state.reading = undefined; }
//
// No helper is on the stack while the initializer runs, and leaving calls nothing that could overflow it.
//
// What a default member inlines has a budget of 650 bytes, so options add to it from outside, and it
// spells out `markGetter` and `isPrototype`.

import type { Member, State } from "./types.js";

/** The state with the value, or else one whose `reading` is set, for the caller to clear. */
export function startRead(member: Member, receiver: object): State {
  const kept = member.load(member, receiver);
  if (kept && "value" in kept) return kept;

  // The outermost read is noted on the member itself, which costs no allocation.
  const state = (
    member.reading && member.reading !== receiver
      ? (member.readings ||= new WeakMap()).get(receiver) || member.readings.set(receiver, {}).get(receiver)
      : member
  ) as State;
  if (state.reading) throw new ReferenceError(`Lazy property "${String(member.key)}" depends on itself`);
  state.reading = receiver;
  return state;
}

/** Keeps what a read has computed, or what was `assigned`. A receiver that cannot take it has it beside itself. */
export function keepValue<T>(member: Member, receiver: object, value: T, assigned?: boolean): T {
  if (assigned && Object.isFrozen(receiver)) throw new TypeError(`Lazy property "${String(member.key)}" is frozen`);
  try {
    if (member.keep(member, receiver, value, assigned)) return value;
  } catch (error) {
    // Some proxies, such as Immer's drafts, throw on any definition. A read must not.
    if (assigned) throw error;
  }
  (member.side ||= new WeakMap()).set(receiver, { value });
  return value;
}

/** Lets any copy of the helpers get from a getter to its member. The function keeps a deep freeze out. */
export function markGetter(member: Member): void {
  (member.get as unknown as Marked<Member>)[Symbol.for("Lazy property")] = () => member;
}

export type Marked<T> = Record<symbol, (() => T) | undefined>;
