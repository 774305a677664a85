// Object literals. Each lazy member starts as a native getter, which becomes its initializer.

import { withAttributes } from "./attributes.js";
import { keepValue, startRead, type Marked } from "./read.js";
import { findDescriptor, lookUpGetter } from "./reflection.js";
import type { Attributes, Feature, Initializer, Key, Member, State } from "./types.js";

/** Makes the getter under `key` lazy. */
export function lazy<T extends object>(literal: T, key: Key): T {
  // The member has a `get` and a `set`, so it serves as a descriptor.
  return Object.defineProperty(literal, key, literalMember(literal, key, lookUpGetter(literal, key)));
}

/** The same for any number of keys, and with options. A key that a later member has taken has no getter, and is left alone. */
export function lazyEach<T extends object>(literal: T, keys: Key[], options?: Attributes, ...features: Feature[]): T {
  keys.forEach((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(literal, key) as PropertyDescriptor;
    if (!descriptor.get) return;
    const member = literalMember(literal, key, descriptor.get);
    if (options) {
      descriptor.enumerable = options.enumerable;
      if (!withAttributes(member, options).options?.writable) member.set = undefined;
    }
    descriptor.get = member.get;
    descriptor.set ||= member.set;
    Object.defineProperty(literal, key, descriptor);
    features.forEach((feature) => feature(member));
  });
  return literal;
}

/** For a literal whose computed keys may collide: takes all its getters, in order, with the options of the lazy ones. */
export function lazyInOrder<T extends object>(literal: T, getters: [Key, [Attributes?, ...Feature[]] | null][]): T {
  new Map(getters).forEach((rest, key) => rest && lazyEach(literal, [key], ...rest));
  return literal;
}

/** Puts together a literal that was taken apart to keep its getters from another transform. */
export function joinParts(...parts: object[]): object {
  parts.forEach((part) => {
    Reflect.ownKeys(part).forEach((key) => {
      const descriptor = findDescriptor(part, key) as PropertyDescriptor;
      // The other half of an accessor may stand in an earlier part.
      if (!descriptor.get) delete descriptor.get;
      if (!descriptor.set) delete descriptor.set;
      Object.defineProperty(parts[0], key, descriptor);
    });
    // `__proto__` stands in one part, and `super` may stand in any.
    const prototype = Object.getPrototypeOf(part) as object | null;
    if (prototype !== Object.prototype) parts.forEach((each) => Object.setPrototypeOf(each, prototype) as unknown);
  });
  return parts[0];
}

/** Its getter and setter need nothing from their receiver, so they can be moved to any object. */
export function literalMember(object: object | undefined, key: Key, compute: Initializer | undefined): Member {
  const member: Member = {
    key,
    object,
    compute,
    load: loadLiteral,
    keep: keepLiteral,
    get(this: object) {
      const state = startRead(member, this);
      if ("value" in state) return state.value;
      try {
        return keepValue(member, this, (member.compute as Initializer).call(this));
      } finally {
        state.reading = undefined;
      }
    },
    set(this: object, value: unknown) {
      keepValue(member, this, value, true);
    },
  };
  (member.get as unknown as Marked<Member>)[Symbol.for("Lazy property")] = () => member;
  return member;
}

function loadLiteral(member: Member, receiver: object): State | undefined {
  const state = member.side?.get(receiver) || member.own;
  return state?.object !== receiver ? state : Object.getOwnPropertyDescriptor(receiver, member.key);
}

function keepLiteral(
  member: Member,
  receiver: object,
  value: unknown,
  assigned?: boolean,
  // A read adds no key: left out, `enumerable` stays as it is, or else is false.
  descriptor: PropertyDescriptor = assigned
    ? { value, writable: true, configurable: true, enumerable: true }
    : { value, writable: true, configurable: true },
): unknown {
  const getter = lookUpGetter(receiver, member.key);
  // Behind an override, the property is not ours to redefine.
  if (getter ? getter === member.get : assigned || member.load(member, receiver)?.writable) {
    const state = Reflect.defineProperty(receiver, member.key, descriptor) ? { object: receiver } : { value };
    if (member.object !== receiver) return (member.side ||= new WeakMap()).set(receiver, state);
    member.side?.set(receiver, state);
    // A frozen literal holds this getter for good, and from now on it gives all receivers the one value.
    if (!state.object) member.compute = undefined;
    return (member.own = state);
  }
}
