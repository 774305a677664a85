import { findDescriptor } from "./findDescriptor.js";
import { saveAside } from "./saveAside.js";
import { saveState } from "./saveState.js";
import type { Member } from "./types.js";

/** `Member.keep` under `cache: "value"` and `"getter"`. */
export function keepAsProperty(member: Member, receiver: object, value: unknown, assigned?: boolean): void {
  const { key, options } = member;
  const { configurable, writable } = options;
  const own = Object.getOwnPropertyDescriptor(receiver, key);
  const { get, set } = own || findDescriptor(Object.getPrototypeOf(receiver) as object | null, key) || {};
  // Behind an override, the property is not ours to redefine, nor the value for heirs to inherit.
  if (get !== member.get && !member.load(member, receiver)?.writable) return saveAside(member, receiver, { value });

  // A read adds no key.
  const enumerable = own ? own.enumerable : assigned && options.enumerable;
  const staysAccessor = options.cache || (set && set !== member.set);
  const descriptor = staysAccessor
    ? { get, set, enumerable, configurable }
    : { value, writable, enumerable, configurable };
  const state = Reflect.defineProperty(receiver, key, descriptor) && !staysAccessor ? member.settled : { value };
  if (state) saveState(member, receiver, state);
}
