// A read and an assignment, from start to end. Each getter has this shape:
//
//   const read = startRead(member, this);
//   if (read.hasValue) return read.value;
//   try {
//     return finishRead(read, …the initializer…);
//   } finally {
//     read.reading = undefined;
//   }
//
// No helper is on the stack while the initializer runs, and the `finally` makes no call that could overflow it.

import { circular, lazyError } from "./errors.js";
import { hasValue, saveAside } from "./states.js";
import type { AnsweredRead, Marked, Member, Read, RunningRead } from "./types.js";

/** Gives the value if `receiver` has one. Otherwise it notes that the initializer is about to run. */
export function startRead(member: Member, receiver: object): Read {
  const state = member.load(member, receiver);
  if (hasValue(state)) return answerWith(state.value);
  if (isReading(member, receiver)) circular(member.key, member.get);

  const read: RunningRead = { hasValue: false, member, reading: receiver };
  // Most reads have no other around them, and so need no table.
  if (member.outerRead?.reading) (member.innerReads ||= new WeakMap()).set(receiver, read);
  else member.outerRead = read;
  return read;
}

/** A read that needs no initializer. */
export function answerWith(value: unknown): AnsweredRead {
  return { hasValue: true, value: value as never };
}

/** Whether the member's initializer is running for `receiver`. */
export function isReading({ outerRead, innerReads }: Member, receiver: object): boolean {
  const read = outerRead?.reading === receiver ? outerRead : innerReads?.get(receiver);
  return !!read?.reading;
}

/** Keeps what the initializer has returned, and passes it on. */
export function finishRead<T>(read: RunningRead, value: T): T {
  storeValue(read.member, read.reading as object, value, false);
  return value;
}

/** What a lazy member's setter does. */
export function assignValue(member: Member, receiver: object, value: unknown): void {
  if (Object.isFrozen(receiver)) {
    const problem = "is frozen: its object is frozen, or sealed with no writable data property";
    throw lazyError(TypeError, member.key, problem, member.set);
  }
  storeValue(member, receiver, value, true);
}

/** Stores a value where the member keeps them, or else in a table beside the receiver. */
export function storeValue(member: Member, receiver: object, value: unknown, isAssigned: boolean): void {
  let isKept = false;
  try {
    isKept = member.keep(member, receiver, value, isAssigned);
  } catch (error) {
    // Some proxies, such as Immer's drafts, throw on any definition. A read must not.
    if (isAssigned) throw error;
  }
  if (!isKept) saveAside(member, receiver, { value });
  member.onKeep?.(member, receiver);
}

/**
 * Lets `isInitialized`, `force` and `reset` get from a getter to its member. The way leads through a function,
 * which a deep freeze does not follow. The caller makes that, so that it shares the getter's closure.
 */
export function markGetter(getter: unknown, getMember: () => Member): void {
  (getter as Marked<Member>)[Symbol.for("Lazy property")] = getMember;
}
