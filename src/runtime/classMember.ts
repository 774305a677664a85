// A member of a class is made first and given its class later, because a standard decorator
// must return the getter before it can see the class.

import { expectReceiver } from "../helpers/errors.js";
import { saveHidden } from "../helpers/hiddenState.js";
import { instanceMember } from "../helpers/instances.js";
import { enumerableMember, startStaticRead, staticMember } from "../helpers/notedMembers.js";
import { assignValue, startRead } from "../helpers/read.js";
import { defineAccessor, isPrototype, withoutPrototype } from "../helpers/reflection.js";
import { resettableStatic } from "../helpers/resettable.js";
import { slotMember } from "../helpers/slots.js";
import type { Class, Initializer, Key, Member, Slot } from "../helpers/types.js";
import { mayStayAccessor } from "../helpers/valueGetters.js";
import { resolveOptions } from "../options.js";
import { chainOf } from "./chain.js";
import { attributesOf, finishOf, type Settings } from "./settings.js";
import { absentSlot, privateSlot, sharedSlot } from "./slots.js";

/** Where a member stands. A decorator's context is one. */
export interface Place {
  name: Key;
  static: boolean;
  private?: boolean;
}

export interface ClassMember {
  member: Member;
  descriptor: PropertyDescriptor & { get: Initializer };
  /** Puts the accessor on `home`: the class if the member is static, or else a prototype. */
  install(home: object): void;
  /** For a getter that a standard decorator returned: finds its home from an instance or the class, and installs there. */
  locate(receiver: object): void;
}

export function createClassMember(place: Place, initializer: Initializer, settings: Settings): ClassMember {
  const key = place.name;
  const options = resolveOptions(settings, "classes");
  const attributes = attributesOf(options, settings);
  // Only the class itself has its private static members, so there are no subclasses to think of.
  if (place.static && !place.private) attributes.static = true;
  const isShared = Boolean(settings.shared) && !place.static;
  const slot = slotFor(place, isShared, options.cache === "slot");

  const allInstances = {};
  const start = attributes.static ? startStaticRead : startRead;
  const finish = finishOf(options, settings);
  function get(this: object): unknown {
    expectReceiver(member, this);
    // A class decorator can read a static member before anything else has seen the class.
    if (attributes.static) locate(this);
    // All instances that share count as one receiver, so that a cycle through another instance is caught.
    const receiver = isShared && !isPrototype(this) ? allInstances : this;
    const read = start(member, receiver);
    if (read.hasValue) return read.value;
    try {
      return finish(read, initializer.call(this), this);
    } finally {
      read.reading = undefined;
    }
  }
  function set(this: object, value: unknown): void {
    assignValue(member, this, value);
  }
  const descriptor = withoutPrototype({
    get,
    set: attributes.writable ? set : settings.set,
    enumerable: options.enumerable,
    configurable: options.cache !== "slot" || options.configurable,
  });

  const standIn = {};
  defineAccessor(standIn, key, { ...descriptor, configurable: true });
  const owner = attributes.static ? (standIn as Class) : { prototype: standIn };
  const create = attributes.static ? staticMember : attributes.enumerable ? enumerableMember : instanceMember;
  const member: Member = slot
    ? slotMember(owner, key, attributes, slot)
    : mayStayAccessor(create(owner, key, attributes));

  let hasHome = false;
  function belongTo(home: object): void {
    hasHome = true;
    // An instance member keeps the stand-in, so that each read checks that no decorator has wrapped its getter.
    if (!attributes.static) return;
    member.owner = home;
    if (options.resettable) resettableStatic(member);
    // The note that `reset` looks for needs its key now: by the first read, the class may take no new ones.
    else if (!slot) saveHidden(member, home, {});
  }
  function install(home: object, set = descriptor.set): void {
    // A class that froze its prototype keeps the accessor as it is.
    defineAccessor(home, key, { ...descriptor, set });
    belongTo(home);
  }
  function locate(receiver: object): void {
    if (hasHome) return;
    for (const link of chainOf(receiver)) {
      const accessor = Object.getOwnPropertyDescriptor(link, key);
      if (accessor?.get === descriptor.get) return install(link, accessor.set);
    }
    // Another decorator has wrapped the getter.
    belongTo(receiver);
  }
  return { member, descriptor, install, locate };
}

function slotFor(place: Place, isShared: boolean, wantsSlot: boolean): Slot | undefined {
  if (isShared) return sharedSlot();
  if (place.private) return privateSlot();
  if (wantsSlot) return absentSlot();
}
