// The instance members of a class. The class has an accessor for each, and its record in a static field.

import { markGetter } from "./read.js";
import { defineAccessor, findDescriptor, findGetter, hasOwn, isPrototype, withoutPrototype } from "./reflection.js";
import { hasValue, isProperty, valueDescriptor } from "./states.js";
import type { Attributes, Class, Key, Member, State } from "./types.js";

/** The record of an instance member that is not enumerable. `options` are those that are not the default ones. */
export function instanceMember({ prototype }: Class, key: Key, options?: Partial<Attributes>): Member {
  return attachMember({ key, prototype, load: loadInstance, keep: keepInstance }, prototype, options);
}

/** Completes a record from the accessor that stands for it on `home`, which is a class or its prototype. */
export function attachMember(member: Member, home: object, options: Partial<Attributes> | undefined): Member {
  const { get, set } = findDescriptor(home, member.key) || {};
  member.options = Object.assign({ configurable: true, enumerable: false, writable: !!set }, options);
  member.get = get;
  member.set = member.options.writable || member.options.late ? set : undefined;
  // A computed key may have put a method in the accessor's place.
  if (get) markGetter(get, () => member);
  return withoutPrototype(member);
}

/** Gives the member's accessor its attributes, where the class syntax cannot, or a loose transform has changed them. */
export function withAccessorAttributes(member: Member): Member {
  const { key, get, owner, prototype, slot } = member;
  const { configurable, enumerable } = member.options as Attributes;
  const home = (owner || prototype) as object;
  if (!get) return member;
  const set = findDescriptor(home, key)?.set;
  defineAccessor(home, key, { get, set, enumerable: !!owner && enumerable, configurable: !slot || configurable });
  return member;
}

/** Finds a value that has become the receiver's property, or that is kept beside it. */
function loadInstance(member: Member, receiver: object): State | undefined {
  const { key } = member;
  // Mocking and inspection tools read members on the prototype. That runs nothing.
  if (isPrototype(receiver)) return { value: undefined };
  // An own property is our value if it stands right in front of the getter. An eager override would be enumerable.
  const own = hasOwn(receiver, key) ? findDescriptor(receiver, key) : undefined;
  const isOurs = hasValue(own) && !own.enumerable && findGetter(Reflect.getPrototypeOf(receiver), key) === member.get;
  return isOurs ? { value: own.value, writable: own.writable } : member.side?.get(receiver);
}

/** Makes the value a property of the receiver, unless an override stands in front of the member. */
function keepInstance(
  member: Member,
  receiver: object,
  value: unknown,
  isAssigned: boolean,
  accessor?: PropertyDescriptor,
): boolean {
  const { key } = member;
  // The usual receiver is known to reach the getter without a search.
  const isDirectInstance = Reflect.getPrototypeOf(receiver) === member.prototype && !hasOwn(receiver, key);
  const reachesGetter = isDirectInstance || findGetter(receiver, key) === member.get;
  const isOurs = reachesGetter || isProperty(member.load(member, receiver)) || (isAssigned && !(key in receiver));
  return isOurs && Reflect.defineProperty(receiver, key, accessor || valueDescriptor(member, value, isAssigned));
}
