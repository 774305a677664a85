import { findDescriptor } from "./findDescriptor.js";
import { saveState } from "./saveState.js";
import { storedState } from "./storedState.js";
import type { Member, State } from "./types.js";

/** `Member.keep` under `cache: "value"` and `"getter"`. */
export function keepAsProperty(member: Member, receiver: object, value: unknown, assigned: boolean): void {
  const { key, options, get, prototype } = member;
  const { configurable, writable } = options;
  const previous = storedState(member, receiver);
  const own = Object.getOwnPropertyDescriptor(receiver, key);
  const found = own || findDescriptor(Object.getPrototypeOf(receiver) as object | null, key);
  const set = found?.set;

  // Behind an override, the property is not ours to redefine.
  const reached = found?.get === get || (own && "writable" in (member.load(member, receiver) || {}));
  const asData = !options.cache && (!set || set === member.set);
  // A read adds no key. An enumerable field gets its key at its place among the fields.
  const enumerable = own ? own.enumerable : assigned && options.enumerable;
  const redefined =
    reached &&
    (own || !prototype || !options.enumerable) &&
    Reflect.defineProperty(
      receiver,
      key,
      asData ? { value, writable, enumerable, configurable } : { get, set, enumerable, configurable },
    );

  const initializer = options.resettable ? previous?.initializer : undefined;
  let state: State = { value, initializer, shadowed: !reached && (!previous || previous.shadowed) };
  if (redefined && asData) {
    if (prototype && !previous) return;
    state = initializer ? { member, initializer } : member.settled;
  }
  saveState(member, receiver, state, previous);
}
