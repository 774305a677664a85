// A field replaces an earlier field of its name, and has a place in the key order. An accessor does
// neither, so where it matters a class makes up for it with one of these.

import { storedState } from "./hiddenState.js";
import { defineAccessor, findDescriptor, findGetter, hasOwn, withoutPrototype } from "./reflection.js";
import { hasValue, isProperty } from "./states.js";
import type { Member } from "./types.js";
import { heldBy } from "./valueGetters.js";

/** Removes an earlier eager field of the same name. A value that was read early is not enumerable, and stays. */
export function claimField({ key }: Member, instance: object): void {
  const isEagerField = hasOwn(instance, key) && Object.prototype.propertyIsEnumerable.call(instance, key);
  if (isEagerField) Reflect.deleteProperty(instance, key);
}

/** Under `enumerable: true`, gives an instance its own accessor, at the member's place among the fields. */
export function claimEnumerableField(member: Member, instance: object): void {
  const { key, slot } = member;
  const { get, set } = findDescriptor(Reflect.getPrototypeOf(instance), key) || {};
  if (!get) return claimField(member, instance);

  if (get !== member.get) {
    // A subclass overrides the member. Hold the key's place, without hiding the override or letting it settle yet.
    const forward = function (this: object): unknown {
      return get.call(this);
    };
    defineAccessor(instance, key, { get: forward, set, enumerable: true, configurable: true });
    return;
  }

  defineAccessor(instance, key, { get, set, enumerable: true, configurable: !slot || member.options?.configurable });
  const early = storedState(member, instance);
  if (!slot && hasValue(early)) member.keep(member, instance, early.value, false);
}

/** Puts a static member at its place among the static fields: after earlier ones, and over one of the same name. */
export function claimStatic(member: Member, owner: object): void {
  const { key, get, set, options } = member;
  const getter = findGetter(owner, key);
  const isOurs = getter === get || !!heldBy(getter, member) || isProperty(member.load(member, owner));
  const current = isOurs ? findDescriptor(owner, key) : undefined;
  if (!Reflect.deleteProperty(owner, key)) return;
  if (current) Object.defineProperty(owner, key, withoutPrototype(current));
  else defineAccessor(owner, key, { get, set, enumerable: options?.enumerable, configurable: true });
}

/**
 * Takes the instance members of a derived class, for `claimFromBase`. It has each of them note the
 * instances that get their value while a base constructor runs.
 */
export function overridingBase(members: Member[], isPastBase: (object: object) => boolean): Member[] {
  function noteEarlyValue(member: Member, receiver: object): void {
    if (!isPastBase(receiver)) (member.early ||= new WeakSet()).add(receiver);
  }
  // A slot's early value is no property, so the claim cannot mistake it.
  members.filter(({ slot }) => !slot).forEach((member) => (member.onKeep = noteEarlyValue));
  return members;
}

/** Removes what a base class has defined under the members' names, such as a field or an error's `stack`. */
export function claimFromBase(members: Member[], instance: object): void {
  members.forEach(({ key, early }) => {
    if (!hasOwn(instance, key)) return;
    // A base class's field, which is enumerable, may have replaced an early value.
    const isEarlyValue = early?.has(instance) && !Object.prototype.propertyIsEnumerable.call(instance, key);
    if (!isEarlyValue) Reflect.deleteProperty(instance, key);
  });
}
