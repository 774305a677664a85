// Taking a value back, for `reset()` and for `retry`.

import { saveHidden } from "./hiddenState.js";
import { defineAccessor, findGetter } from "./reflection.js";
import { holderBehind } from "./slots.js";
import { hasValue } from "./states.js";
import type { Initializer, Member } from "./types.js";
import { heldBy, isPending } from "./valueGetters.js";

/** Puts the accessor back on an object that had one of its own. Any other inherits it again. */
export function restoreAccessor(member: Member, object: object, wasOwn: boolean): void {
  const { key, get, set, options } = member;
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (!own) return;
  const held = heldBy(own.get, member);

  if (!wasOwn) {
    const repeatsInherited = own.get === get && findGetter(Reflect.getPrototypeOf(object), key) === get;
    if (held || repeatsInherited || hasValue(own)) Reflect.deleteProperty(object, key);
  } else if (held) {
    defineAccessor(object, key, { get });
  } else if (hasValue(own)) {
    const hasSetter = !options || options.writable || options.late;
    defineAccessor(object, key, { get, set: hasSetter ? set : undefined });
  }

  // For a getter that a freeze has fixed in place, and for copies of one whose promise has failed.
  // This comes last: a store reads a property as it deletes it, and an empty getter would compute again.
  if (held && (!own.configurable || isPending(member, held.value))) {
    held.hasValue = false;
    delete held.value;
  }
}

/** Whether the object got its accessor when it was made or copied, and did not just inherit it. */
export function hadAccessor(member: Member, object: object): boolean {
  if (member.object) return !Object.prototype.isPrototypeOf.call(member.object, object);
  if (member.prototype) return Object.prototype.propertyIsEnumerable.call(object, member.key);
  return object === member.owner;
}

/** Clears every place where the member may hold a value for this object. A literal needs its `initializer` back. */
export function forgetState(member: Member, object: object, initializer?: Initializer): void {
  const { side, slot, symbol, trace } = member;
  const fresh = initializer ? { initializer } : {};
  const holder = slot && holderBehind(member, object);
  side?.delete(object);
  if (slot?.load(object)) slot.save(object, fresh);
  if (symbol && !Reflect.deleteProperty(object, symbol)) saveHidden(member, object, fresh);
  // The holder has just lost its hidden state too if the object is its proxy, and not if that is a copy.
  if (holder && !holderBehind(member, holder)) slot.save(holder, fresh);
  if (!member.object || slot) return;

  if (hadAccessor(member, object)) {
    // The proxies and copies of a frozen literal share its one value.
    member.own = undefined;
    member.compute ||= initializer;
  } else if (trace) {
    Reflect.deleteProperty(object, trace);
  }
}

/** The initializer that a literal's member would run for `object`. */
export function initializerOf(member: Member, object: object): Initializer | undefined {
  return (member.slot && member.load(member, object)?.initializer) || member.compute;
}
