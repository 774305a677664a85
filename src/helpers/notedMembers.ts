// Static members, and instance members under `enumerable: true`. Their value looks like an eager
// field, so they leave a note under a hidden symbol that it is theirs.

import { loadNoted, saveHidden } from "./hiddenState.js";
import { attachMember, withAccessorAttributes } from "./instances.js";
import { answerWith, startRead } from "./read.js";
import { findGetter, hasOwn, isObject, isPrototype } from "./reflection.js";
import { hasValue, isProperty, valueDescriptor } from "./states.js";
import type { Attributes, Class, Key, Member, Read, State } from "./types.js";

/** The record of a static member. `options` are those that are not the default ones. */
export function staticMember(owner: object, key: Key, options?: Partial<Attributes>): Member {
  const record: Member = { key, owner, load: loadNoted, keep: keepNoted, settled: { key } };
  const member = attachMember(record, owner, Object.assign({ static: true }, options));
  // The class may be closed to new keys by the time that there is a value to note.
  saveHidden(member, owner, {});
  return withAccessorAttributes(member);
}

/** Like `startRead`, but a subclass gets the declaring class's value, unless it was assigned one of its own. */
export function startStaticRead(member: Member, receiver: object): Read {
  if (receiver === member.owner || !isObject(receiver)) return startRead(member, receiver);
  const state = member.load(member, receiver);
  return answerWith(hasValue(state) ? state.value : member.get?.call(member.owner as object));
}

/** The record of an instance member under `enumerable: true`. */
export function enumerableMember({ prototype }: Class, key: Key, options?: Partial<Attributes>): Member {
  const record: Member = { key, prototype, load: loadEnumerable, keep: keepEnumerable, settled: { key } };
  return attachMember(record, prototype, Object.assign({ enumerable: true }, options));
}

/** A read on the prototype runs nothing. */
function loadEnumerable(member: Member, receiver: object): State | undefined {
  return isPrototype(receiver) ? { value: undefined } : loadNoted(member, receiver);
}

/** A value that comes before the instance has its own accessor waits for `claimEnumerableField` to give the key its place. */
function keepEnumerable(
  member: Member,
  receiver: object,
  value: unknown,
  isAssigned: boolean,
  accessor?: PropertyDescriptor,
): boolean {
  if (hasPlace(receiver, member.key)) return keepNoted(member, receiver, value, isAssigned, accessor);
  saveHidden(member, receiver, { value });
  return true;
}

/** Whether the key stands on the object or on an instance that it inherits from, and not just on its class. */
function hasPlace(object: object | null, key: Key): boolean {
  if (!object || isPrototype(object)) return false;
  return hasOwn(object, key) || hasPlace(Reflect.getPrototypeOf(object), key);
}

/** Makes the value a property of the receiver and notes that, or else keeps it under the hidden symbol. */
function keepNoted(
  member: Member,
  receiver: object,
  value: unknown,
  isAssigned: boolean,
  accessor?: PropertyDescriptor,
): boolean {
  const { key } = member;
  // Behind an override, the property is not ours to replace.
  const isOurs = findGetter(receiver, key) === member.get || isProperty(member.load(member, receiver));
  if (!isOurs) return false;
  const isReplaced = Reflect.defineProperty(receiver, key, accessor || valueDescriptor(member, value, isAssigned));
  saveHidden(member, receiver, isReplaced ? (member.settled as State) : { value });
  return true;
}
