// What a member knows about an object, and the data property that its value becomes.

import { hasOwn } from "./reflection.js";
import type { Key, Member, State } from "./types.js";

/** Whether there is a value, even `undefined`. */
export function hasValue<T extends State>(state: T | undefined): state is T & { value: unknown } {
  // `in` is the quicker test, but would also find a `value` on `Object.prototype`.
  return !!state && "value" in state && hasOwn(state, "value");
}

/** Whether the value is its object's own data property. */
export function isProperty(state: State | undefined): boolean {
  return !!state && hasOwn(state, "writable");
}

/** The state that an object's own data property stands for, if it has one under `key`. */
export function propertyState(object: object, key: Key): State | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return hasValue(descriptor) ? { value: descriptor.value, writable: descriptor.writable } : undefined;
}

/** Keeps a state in a table beside its object. */
export function saveAside(member: Member, object: object, state: State): void {
  (member.side ||= new WeakMap()).set(object, state);
}

/** The data property that a value becomes. */
export function valueDescriptor(member: Member, value: unknown, isAssigned: boolean): PropertyDescriptor {
  const { writable, configurable, enumerable } = member.options || {
    writable: true,
    configurable: true,
    enumerable: true,
  };
  // A read adds no key: where `enumerable` is left out, it stays as it is, or else is false.
  const addsKey = isAssigned && enumerable;
  return addsKey ? { value, writable, configurable, enumerable } : { value, writable, configurable };
}
