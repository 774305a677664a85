// The members of a class, as release 4313862 made and read them.

import { loadNoted, storedState } from "../hiddenState.js";
import { findDescriptor, isPrototype } from "../reflection.js";
import { keepInSlot, loadSlot } from "../slots.js";
import type { Attributes, Class, Initializer, Key, Member as CurrentMember, Slot, State } from "../types.js";
import { keepAsProperty, markAccessor, readLazy, saveState, type Member } from "./read.js";

/** A public instance member that is not enumerable. */
export function lazyField({ prototype }: Class, key: Key, options: Attributes, keep: Member["keep"]): Member {
  return attachMember({ key, options, load: loadField, keep, running: [], prototype }, prototype);
}

/** A public instance member under `enumerable: true`. Its value looks like an eager field, so it leaves a note. */
export function lazyEnumerableField({ prototype }: Class, key: Key, options: Attributes): Member {
  function keep(member: CurrentMember, receiver: object, value: unknown, assigned?: boolean): boolean {
    // A value that comes early waits for `claimEnumerableField` to give the key its place.
    if (Object.getOwnPropertyDescriptor(receiver, key)) return keepAsProperty(member, receiver, value, assigned);
    saveState(member, receiver, { value });
    return true;
  }
  return attachMember({ key, options, load: loadNoted, keep, running: [], prototype, settled: { key } }, prototype);
}

/** A public static member. */
export function lazyStatic(owner: Class, key: Key, options: Attributes): Member {
  const member: Member = {
    key,
    options,
    load: loadNoted,
    keep: keepAsProperty,
    running: [],
    owner,
    settled: { key },
  };
  // The class may be closed to new keys by the time that there is a value to note.
  saveState(member, owner, {});
  return attachMember(member, owner);
}

/** A public member of a class, under `cache: "slot"`. */
export function lazySlotMember(owner: Class, key: Key, options: Attributes, slot: Slot): Member {
  const member: Member = { key, options, load: loadSlot, keep: keepInSlot, running: [], slot };
  const home = options.static ? (member.owner = owner) : (member.prototype = owner.prototype);
  return attachMember(member, home);
}

/** Ties a member to the accessor that stands for it on a class or its prototype. */
function attachMember(member: Member, home: object): Member {
  const { key, options } = member;
  // A decorator may have put a subclass in the class's place, and a computed key a method in the accessor's.
  const { get, set } = findDescriptor(home, key) || {};
  if (!get) return member;

  member.get = markAccessor(get, member);
  if (options.writable || options.late) member.set = set;
  const enumerable = options.static && options.enumerable;
  Object.defineProperty(home, key, { get, set, enumerable, configurable: !member.slot || options.configurable });
  return member;
}

/** Mocking and inspection tools read instance members on the prototype. That runs nothing. */
export function readField(member: Member, receiver: object, initializer: Initializer): unknown {
  return isPrototype(receiver) ? undefined : readLazy(member, receiver, initializer);
}

/** A subclass sees the declaring class's value, unless it was assigned one of its own. */
export function readStatic(member: Member, receiver: object, initializer: Initializer): unknown {
  if (receiver === member.owner) return readLazy(member, receiver, initializer);
  const state = member.load(member, receiver) || {};
  return "value" in state ? state.value : member.get?.call(member.owner as object);
}

/**
 * `Member.load` for instances, which keep no note of having settled. An own data property is the
 * member's value if it stands where that would, and is not an eager field.
 */
function loadField(member: CurrentMember, receiver: object): State | undefined {
  const own = Object.getOwnPropertyDescriptor(receiver, member.key);
  const isOurs =
    own?.enumerable === false &&
    "value" in own &&
    findDescriptor(Object.getPrototypeOf(receiver) as object | null, member.key)?.get === member.get;
  return isOurs ? own : storedState(member, receiver);
}

/** A shortcut for `keepAsProperty`, for an instance member that is known to become a hidden data property. */
export function keepField(member: CurrentMember, receiver: object, value: unknown): boolean {
  const { key, options } = member as Member;
  const { configurable, writable } = options;
  const parent = Object.getPrototypeOf(receiver) as object | null;
  const isReached = Object.getOwnPropertyDescriptor(receiver, key)
    ? member.load(member, receiver)?.writable
    : parent === member.prototype || findDescriptor(parent, key)?.get === member.get;
  return !!isReached && Reflect.defineProperty(receiver, key, { value, writable, configurable });
}
