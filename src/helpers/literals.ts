// Object literals. Each lazy member starts as a native getter, which becomes its initializer.

import { assignValue, finishRead, markGetter, startRead } from "./read.js";
import { defineAccessor, findDescriptor, findGetter, withoutPrototype } from "./reflection.js";
import { hasValue, isProperty, propertyState, saveAside, valueDescriptor } from "./states.js";
import type { Attributes, Feature, Initializer, Key, Member, State } from "./types.js";

/** Makes the literal's getter under `key` run once, and lets it be assigned. */
export function lazy<T extends object>(literal: T, key: Key): T {
  const compute = findGetter(literal, key);
  // A later member or a spread may have taken the key.
  if (!compute) return literal;
  const { get, set } = literalMember(literal, key, compute);
  defineAccessor(literal, key, { get, set });
  return literal;
}

/** Makes the literal's getters under `keys` run once. They stay read-only. */
export function lazyGetters<T extends object>(literal: T, keys: Key[]): T {
  return lazyEach(literal, keys, { writable: false });
}

/** Like `lazy`, for any number of keys, and with the options that are not the default ones. */
export function lazyEach<T extends object>(
  literal: T,
  keys: Key[],
  options?: Partial<Attributes>,
  ...features: Feature[]
): T {
  keys.forEach((key) => {
    const native = Object.getOwnPropertyDescriptor(literal, key) as PropertyDescriptor;
    if (hasValue(native) || !native.get) return;
    const member = literalMember(literal, key, native.get);
    const { enumerable } = setOptions(member, options);
    defineAccessor(literal, key, { get: member.get, set: native.set || member.set, enumerable });
    features.forEach((feature) => feature(member));
  });
  return literal;
}

/** For a literal whose computed keys may collide: takes all its getters, in order, with the options of the lazy ones. */
export function lazyInOrder<T extends object>(
  literal: T,
  getters: [Key, [Partial<Attributes>?, ...Feature[]] | null][],
): T {
  new Map(getters).forEach((rest, key) => rest && lazyEach(literal, [key], ...rest));
  return literal;
}

/** Gives a literal's member its attributes, and returns them. */
export function setOptions(member: Member, options: Partial<Attributes> | undefined): Attributes {
  const attributes: Attributes = Object.assign({ configurable: true, enumerable: true, writable: true }, options);
  member.options = attributes;
  if (!attributes.writable) member.set = undefined;
  return attributes;
}

/** The record of a literal's member. Its getter and setter need nothing from their receiver, so they can be moved. */
export function literalMember(literal: object | undefined, key: Key, compute: Initializer | undefined): Member {
  const member: Member = {
    key,
    object: literal,
    compute,
    load: loadLiteral,
    keep: keepLiteral,
    get() {
      const read = startRead(member, this);
      if (read.hasValue) return read.value;
      try {
        return finishRead(read, (member.compute as Initializer).call(this));
      } finally {
        read.reading = undefined;
      }
    },
    set(value) {
      assignValue(member, this, value);
    },
    // Left out, these would be looked up on `Object.prototype`.
    options: undefined,
    side: undefined,
    own: undefined,
    outerRead: undefined,
    innerReads: undefined,
  };
  markGetter(member.get, () => member);
  return member;
}

/** Finds a value that is kept beside the receiver, or that has become its property. */
function loadLiteral(member: Member, receiver: object): State | undefined {
  const aside = member.side?.get(receiver);
  if (hasValue(aside)) return aside;
  const isLiteralRead = !member.object;
  // A spy may still call the getter after it has been replaced. An eager override calls it through `super`.
  const mayBeLiteral = isLiteralRead && findGetter(Reflect.getPrototypeOf(receiver), member.key) !== member.get;
  const wasReplaced = !!aside || mayBeLiteral;
  const property = wasReplaced ? propertyState(receiver, member.key) : undefined;
  return property || member.own;
}

/** Makes the value a property of the receiver, if that can be done. */
function keepLiteral(
  member: Member,
  receiver: object,
  value: unknown,
  isAssigned: boolean,
  accessor?: PropertyDescriptor,
): boolean {
  const { key } = member;
  // Behind an override, the property is not ours to replace.
  const getter = findGetter(receiver, key);
  const isOurs = getter ? getter === member.get : isAssigned || isProperty(member.load(member, receiver));
  if (!isOurs) return false;

  const isLiteral = receiver === member.object;
  const isReplaced = Reflect.defineProperty(receiver, key, accessor || valueDescriptor(member, value, isAssigned));
  member.side?.delete(receiver);
  if (isReplaced) {
    // V8 is slow to collect a getter that has been replaced, so this one lets go of the literal.
    // Any other receiver gets a note that its property is this member's value.
    if (isLiteral && !member.canForget) member.object = undefined;
    else saveAside(member, receiver, { key });
  } else if (isLiteral) {
    // A frozen literal holds this getter for good, which from now on gives all receivers the one value.
    member.own = { value };
    member.compute = undefined;
  }
  return isReplaced || isLiteral;
}

/** Puts together a literal that was taken apart to keep its getters from another transform. */
export function joinParts(...parts: [object, ...object[]]): object {
  parts.forEach((part) => {
    Reflect.ownKeys(part).forEach((key) => {
      const descriptor = withoutPrototype(findDescriptor(part, key) as PropertyDescriptor);
      // The other half of an accessor may stand in an earlier part.
      if (!descriptor.get) delete descriptor.get;
      if (!descriptor.set) delete descriptor.set;
      Object.defineProperty(parts[0], key, descriptor);
    });
    // `__proto__` stands in one part, and `super` may stand in any.
    const prototype = Reflect.getPrototypeOf(part);
    if (prototype !== Object.prototype) parts.forEach((each) => Reflect.setPrototypeOf(each, prototype));
  });
  return parts[0];
}
