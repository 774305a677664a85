// A field replaces an earlier field of its name, and has a place in the key order. An accessor does
// neither, so where it matters a class makes up for it with one of these.

import { storedState } from "./hiddenState.js";
import { findDescriptor } from "./reflection.js";
import type { Attributes, Member } from "./types.js";
import { heldBy } from "./valueGetters.js";

/** Removes an earlier eager field of the same name. A value that was read early is not enumerable, and stays. */
export function claimField(member: Member, instance: object): void {
  if (
    Object.prototype.hasOwnProperty.call(instance, member.key) &&
    Object.getOwnPropertyDescriptor(instance, member.key)?.enumerable
  ) {
    Reflect.deleteProperty(instance, member.key);
  }
}

/** Under `enumerable: true`, gives an instance its own accessor, at the member's place among the fields. */
export function claimEnumerableField(member: Member, instance: object): void {
  const { key } = member;
  const { get, set } = findDescriptor(Object.getPrototypeOf(instance) as object, key) || {};
  if (!get) return claimField(member, instance);

  if (get !== member.get) {
    // A subclass overrides the member. Hold the key's place, without hiding the override or letting it settle yet.
    Reflect.defineProperty(instance, key, {
      get(this: object): unknown {
        return get.call(this);
      },
      set,
      enumerable: true,
      configurable: true,
    });
    return;
  }

  Reflect.defineProperty(instance, key, {
    get,
    set,
    enumerable: true,
    configurable: !member.slot || (member.options as Attributes).configurable,
  });
  const early = storedState(member, instance);
  if (!member.slot && early && "value" in early) member.keep(member, instance, early.value);
}

/** Puts a static member at its place among the static fields: after earlier ones, and over one of the same name. */
export function claimStatic(member: Member, owner: object): void {
  const { key, get, set, options } = member;
  const current = findDescriptor(owner, key) || {};
  const isOurs = current.get === get || heldBy(current.get, member) || "writable" in (member.load(member, owner) || {});
  if (Reflect.deleteProperty(owner, key)) {
    Object.defineProperty(
      owner,
      key,
      isOurs ? current : { get, set, enumerable: options?.enumerable, configurable: true },
    );
  }
}

/** Removes what a base class defined under the member's name, such as a field or an error's `stack`. */
export function claimInherited(member: Member, instance: object): void {
  const { key, early } = member;
  if (!Object.prototype.hasOwnProperty.call(instance, key)) return;
  // A base class's field may have replaced an early value.
  const isOurs = early?.has(instance) && !Object.getOwnPropertyDescriptor(instance, key)?.enumerable;
  if (!isOurs) Reflect.deleteProperty(instance, key);
}

/** For a member of a derived class: notes the instances that get their value while a base constructor runs. */
export function watchEarlyValues(member: Member, isPastBase: (object: object) => boolean): Member {
  const keep = member.keep;
  member.keep = (_, receiver, value, assigned, descriptor) => {
    if (!isPastBase(receiver)) (member.early ||= new WeakSet()).add(receiver);
    return keep(member, receiver, value, assigned, descriptor);
  };
  return member;
}
