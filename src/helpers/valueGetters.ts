// A first read that leaves an accessor: under `cache: "getter"`, beside the user's setter, and while
// a promise may be retried. The new getter holds the value, so it can be moved as a data property can.

import { assignValue } from "./read.js";
import { asAccessor, findDescriptor, findGetter, hasOwn } from "./reflection.js";
import { hasValue, valueDescriptor } from "./states.js";
import type { Accessor, Attributes, Held, Marked, Member, State, Storage } from "./types.js";

/** Lets a member leave an accessor where it would have left a data property. */
export function mayStayAccessor(member: Member): Member {
  member.plain = { load: member.load, keep: member.keep };
  member.load = loadFromGetter;
  member.keep = keepInGetter;
  return member;
}

/** Finds the value in a getter that an earlier read has left, or else where the member usually keeps it. */
function loadFromGetter(member: Member, receiver: object): State | undefined {
  const held = heldBy(findGetter(receiver, member.key), member);
  if (!held) return (member.plain as Storage).load(member, receiver);
  const aside = held.member.side?.get(receiver);
  if (hasValue(aside)) return aside;
  return held.hasValue ? { value: held.value } : undefined;
}

/** Defines a getter for the value if the member is to stay an accessor, and otherwise a data property. */
function keepInGetter(member: Member, receiver: object, value: unknown, isAssigned: boolean): boolean {
  const { key } = member;
  const { get, set } = findDescriptor(receiver, key) || {};
  const hasUsersSetter = !!set && set !== member.set;
  const staysAccessor = !!member.options?.cache || hasUsersSetter || isPending(member, value);
  const accessor = staysAccessor ? accessorFor(member, value, isAssigned, set) : undefined;
  // An older value would outrank the new one. A note that the property is ours has to stay, for `reset()`.
  if (hasValue(member.side?.get(receiver))) member.side?.delete(receiver);

  const held = heldBy(get, member);
  if (!held) return (member.plain as Storage).keep(member, receiver, value, isAssigned, accessor);
  if (Reflect.defineProperty(receiver, key, accessor || valueDescriptor(member, value, isAssigned))) return true;
  // A getter that can no longer be replaced still takes a new value, from the object that owns it.
  // A copy of a sealed or frozen object has that getter too, but unlike the original it takes new keys.
  const isCopy = !!member.options?.configurable && Object.isExtensible(receiver);
  if (isCopy || !hasOwn(receiver, key)) return false;
  held.hasValue = true;
  held.value = value;
  return true;
}

/** Whether the value is a promise that is kept only until it rejects. */
export function isPending(member: Member, value: unknown): boolean {
  return !!member.pending?.has(value as object);
}

/** The accessor that gives `value`. `set` is the property's setter so far. */
function accessorFor(member: Member, value: unknown, isAssigned: boolean, set: Member["set"]): PropertyDescriptor {
  const { configurable, enumerable } = member.options as Attributes;
  const mayBeUndone = isPending(member, value);
  const holdsSpentInitializer = !!member.compute && !member.resettable && !mayBeUndone;
  const successor = holdsSpentInitializer ? withoutInitializer(member) : member;
  const accessor: Accessor = {
    get: valueGetter({ member: successor, hasValue: true, value }),
    set: set === member.set ? successor.set : set,
    configurable: configurable || mayBeUndone,
  };
  if (isAssigned && enumerable) accessor.enumerable = true;
  return asAccessor(accessor);
}

/** A getter that returns what `held` holds. */
function valueGetter(held: Held): () => unknown {
  function get(this: object): unknown {
    // An object that inherits this getter and takes no new properties has its own value beside it.
    const aside = held.member.side?.get(this);
    if (hasValue(aside)) return aside.value;
    // `reset` empties a getter that it cannot replace.
    return held.hasValue ? held.value : held.member.get?.call(this);
  }
  (get as unknown as Marked<Held>)[Symbol.for("Lazy value")] = () => held;
  return get;
}

/** What `getter` holds, if a read left it, and did so for `member` where that is given. */
export function heldBy(getter: unknown, member?: Member): Held | undefined {
  const held = (getter as Marked<Held> | undefined)?.[Symbol.for("Lazy value")]?.();
  // Only a member and what `withoutInitializer` makes of it share their options.
  return !member || held?.member.options === member.options ? held : undefined;
}

/** A record that lets a literal's initializer be collected. A copy that was made before the read keeps the first one. */
function withoutInitializer({ key, options, load, keep, plain, side, set }: Member): Member {
  const successor: Member = { key, options, load, keep, plain, side, set };
  if (set) {
    successor.set = function (this: object, value: unknown) {
      assignValue(successor, this, value);
    };
  }
  return successor;
}
