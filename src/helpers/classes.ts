// The public members of a class. The class has a getter and setter for each, and its record in a static field.

import { withAttributes } from "./attributes.js";
import { loadProperty, saveHidden } from "./hiddenState.js";
import { markGetter, startRead, type Marked } from "./read.js";
import { findDescriptor, isObject, isPrototype } from "./reflection.js";
import type { Attributes, Class, Key, Member, State } from "./types.js";

/** An instance member with the default attributes. */
export function instanceMember({ prototype }: Class, key: Key): Member {
  const member: Member = {
    prototype,
    key,
    load: loadInstance,
    keep: keepInstance,
    get: (Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor).get,
  };
  (member.get as unknown as Marked<Member>)[Symbol.for("Lazy property")] = () => member;
  return member;
}

/** Any public member, but for one in a slot. */
export function classMember(owner: Class, key: Key, options: Attributes): Member {
  // `loadInstance` reads `constructor`.
  const member: Member =
    options.static || options.enumerable || key === "constructor"
      ? { key, load: loadWithNote, keep: keepWithNote, settled: { key } }
      : { key, load: loadInstance, keep: keepInstance };
  // The class may be closed to new keys by the time that there is a value to note.
  if (options.static) saveHidden(member, owner, {});
  return attach(withAttributes(member, options), owner, options);
}

/** Ties a member to the accessor that stands for it on a class or its prototype. */
export function attach(member: Member, owner: Class, options: Attributes): Member {
  const home = options.static ? (member.owner = owner) : (member.prototype = owner.prototype);
  // A decorator may have put a subclass in the class's place, and a computed key a method in the accessor's.
  const { get, set } = findDescriptor(home, member.key) || {};
  if (!get) return member;
  member.get = get;
  if (options.writable || options.late) member.set = set;
  const enumerable = options.static && options.enumerable;
  Object.defineProperty(home, member.key, { get, set, enumerable, configurable: !member.slot || options.configurable });
  markGetter(member);
  return member;
}

/** A subclass sees the declaring class's value, unless it was assigned one of its own. */
export function startStaticRead(member: Member, receiver: object): State {
  if (receiver === member.owner || !isObject(receiver)) return startRead(member, receiver);
  const state = member.load(member, receiver);
  return state && "value" in state ? state : { value: member.get?.call(member.owner) as unknown };
}

/**
 * An own data property is the member's value if it stands where that would, and is not an eager field.
 * Mocking and inspection tools read instance members on the prototype. That runs nothing.
 */
function loadInstance(member: Member, receiver: object): State | undefined {
  if ((receiver.constructor as Partial<Class> | undefined)?.prototype === receiver) return { value: undefined };
  const own = Object.getOwnPropertyDescriptor(receiver, member.key);
  return own &&
    "value" in own &&
    !own.enumerable &&
    reachesGetter(member, Object.getPrototypeOf(receiver) as object | null)
    ? own
    : member.side?.get(receiver);
}

function keepInstance(
  member: Member,
  receiver: object,
  value: unknown,
  assigned?: boolean,
  descriptor: PropertyDescriptor = { value, writable: true, configurable: true },
): unknown {
  // Behind an override, the property is not ours to redefine.
  return (
    (reachesGetter(member, receiver) ||
      member.load(member, receiver)?.writable ||
      (assigned && !(member.key in receiver))) &&
    Reflect.defineProperty(receiver, member.key, descriptor)
  );
}

function reachesGetter(member: Member, object: object | null): unknown {
  return (
    member.prototype === object ||
    (object &&
      (Object.getOwnPropertyDescriptor(object, member.key)
        ? (Object.getOwnPropertyDescriptor(object, member.key) as PropertyDescriptor).get === member.get
        : reachesGetter(member, Object.getPrototypeOf(object) as object | null)))
  );
}

function loadWithNote(member: Member, receiver: object): State | undefined {
  return member.prototype && isPrototype(receiver) ? { value: undefined } : loadProperty(member, receiver);
}

/** The value of a static or enumerable member looks like an eager field, so it leaves a note. */
function keepWithNote(
  member: Member,
  receiver: object,
  value: unknown,
  _assigned?: boolean,
  descriptor?: PropertyDescriptor,
): unknown {
  const { key } = member;
  // An instance's value that comes early waits for `claimEnumerableField` to give the key its place.
  const isEarly = member.prototype && !Object.getOwnPropertyDescriptor(receiver, key);
  if (!isEarly && findDescriptor(receiver, key)?.get !== member.get && !member.load(member, receiver)?.writable) return;
  const isDefined = !isEarly && Reflect.defineProperty(receiver, key, descriptor as PropertyDescriptor);
  saveHidden(member, receiver, isDefined ? (member.settled as State) : { value });
  return true;
}
