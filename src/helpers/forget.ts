// Taking a value back, for `reset()` and for `retry`, and what `resettable` keeps to that end.

import { saveHidden } from "./hiddenState.js";
import { findDescriptor } from "./reflection.js";
import type { Initializer, Key, Member, Origin } from "./types.js";
import { heldBy } from "./valueGetters.js";

/** Puts the accessor back on an object that had one of its own. Any other inherits it again. */
export function restoreAccessor(member: Member, object: object, hadAccessor: boolean): void {
  const { key, get, set, options } = member;
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (!own) return;
  const held = heldBy(own.get, member);
  // For a getter that a freeze has fixed in place, and for copies of it.
  if (held && (!own.configurable || member.pending?.has(held.value as object))) delete held.value;

  if (!hadAccessor) {
    const inherits = findDescriptor(Object.getPrototypeOf(object) as object | null, key)?.get === get;
    if (held || "value" in own || (own.get === get && inherits)) Reflect.deleteProperty(object, key);
  } else if (held) {
    Reflect.defineProperty(object, key, { get });
  } else if ("value" in own) {
    Object.defineProperty(object, key, { get, set: !options || options.writable || options.late ? set : undefined });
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
  const { side, slot, symbol } = member;
  const fresh = initializer ? { initializer } : {};
  side?.delete(object);
  if (object === member.object && !slot) {
    member.own = undefined;
    member.compute ||= initializer;
  }
  if (slot?.load(object)) slot.save(object, fresh);
  if (symbol && !Reflect.deleteProperty(object, symbol)) saveHidden(member, object, fresh);
}

/** The initializer that a literal's member would run for `object`. */
export function initializerOf(member: Member, object: object): Initializer | undefined {
  return member.load(member, object)?.initializer || member.compute;
}

/** Leaves a way from a class to its static member, whose accessor may be about to go. */
export function resettableStatic(member: Member): Member {
  const origin: Origin = () => ({ member });
  Object.defineProperty(member.owner, Symbol("lazy"), { value: origin, configurable: true });
  return member;
}

/** The same for a literal, and for each object that gets a value from it. They take no hidden key, so a table has them. */
export function resettableLiteral(member: Member): Member {
  const { keep } = member;
  const literal = member.object as object;
  const realm = globalThis as Realm;
  const name = Symbol.for("resettable lazy properties");
  const table: Resettables = realm[name] || new WeakMap();
  // A frozen global object refuses the table. The member works without it, but for `reset()`.
  if (!realm[name]) Reflect.defineProperty(realm, name, { value: table });
  const note = (object: object): unknown =>
    table.set(object, (table.get(object) || new Map<Key, Member>()).set(member.key, member));

  member.resettable = initializerOf(member, literal);
  member.keep = (member, receiver, value, assigned) => {
    const isKept = keep(member, receiver, value, assigned);
    if ("writable" in (member.load(member, receiver) || {})) note(receiver);
    return isKept;
  };
  note(literal);
  return member;
}

/** The members that `resettableLiteral` has noted for an object, whichever copy of the helpers it came from. */
export function resettablesOf(object: object): Map<Key, Member> | undefined {
  return (globalThis as Realm)[Symbol.for("resettable lazy properties")]?.get(object);
}

type Resettables = WeakMap<object, Map<Key, Member>>;
type Realm = Record<symbol, Resettables | undefined>;
