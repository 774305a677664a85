// A member of a class is made first and given its class later, because a standard decorator
// must return the getter before it can see the class.

import { isPrototype } from "../helpers/isPrototype.js";
import { keepAsProperty } from "../helpers/keepAsProperty.js";
import { lazyEnumerableField } from "../helpers/lazyEnumerableField.js";
import { lazyField } from "../helpers/lazyField.js";
import { lazySlotMember } from "../helpers/lazySlotMember.js";
import { lazyStatic } from "../helpers/lazyStatic.js";
import { readField } from "../helpers/readField.js";
import { readLazy } from "../helpers/readLazy.js";
import { readStatic } from "../helpers/readStatic.js";
import { resettableStatic } from "../helpers/resettableStatic.js";
import { saveState } from "../helpers/saveState.js";
import type { Class, Initializer, Key, Member, Slot } from "../helpers/types.js";
import { writeLazy } from "../helpers/writeLazy.js";
import { resolveOptions } from "../options.js";
import { catchUnwanted, throwUnwanted } from "./cacheIf.js";
import { chainOf } from "./chain.js";
import { attributesOf, type Settings } from "./settings.js";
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

  const compute = throwUnwanted(initializer, settings);
  const read = attributes.static ? readStatic : isShared ? readShared : readField;
  function get(this: object): unknown {
    // A class decorator can read a static member before anything else has seen the class.
    if (attributes.static) locate(this);
    return read(member, this, compute);
  }
  function set(this: object, value: unknown): void {
    writeLazy(member, this, value);
  }
  const descriptor = {
    get: catchUnwanted(get, settings),
    set: attributes.writable ? set : settings.set,
    enumerable: options.enumerable,
    configurable: options.cache !== "slot" || options.configurable,
  };

  const standIn = Object.defineProperty({}, key, { ...descriptor, configurable: true });
  const owner = attributes.static ? (standIn as Class) : { prototype: standIn };
  const member: Member = slot
    ? lazySlotMember(owner, key, attributes, slot)
    : (attributes.static ? lazyStatic : options.enumerable ? lazyEnumerableField : lazyField)(
        owner,
        key,
        attributes,
        keepAsProperty,
      );

  let hasHome = false;
  function belongTo(home: object): void {
    hasHome = true;
    member[attributes.static ? "owner" : "prototype"] = home;
    if (!attributes.static) return;
    if (options.resettable) resettableStatic(member);
    // The note that `reset` looks for needs its key now: by the first read, the class may take no new ones.
    else if (!slot) saveState(member, home, {});
  }
  function install(home: object, set = descriptor.set): void {
    // A class that froze its prototype keeps the accessor as it is.
    Reflect.defineProperty(home, key, { ...descriptor, set });
    belongTo(home);
  }
  function locate(receiver: object): void {
    if (hasHome) return;
    for (const link of chainOf(receiver)) {
      const accessor = Object.getOwnPropertyDescriptor(link, key);
      if (accessor?.get === descriptor.get) return install(link, accessor.set);
    }
    // Another decorator has wrapped the getter.
    belongTo(attributes.static ? receiver : standIn);
  }
  return { member, descriptor, install, locate };
}

function slotFor(place: Place, isShared: boolean, wantsSlot: boolean): Slot | undefined {
  if (isShared) return sharedSlot();
  if (place.private) return privateSlot();
  if (wantsSlot) return absentSlot();
}

/** All instances count as one receiver, so that a cycle through another instance is caught. */
function readShared(member: Member, instance: object, initializer: Initializer): unknown {
  return isPrototype(instance) ? undefined : readLazy(member, member, () => initializer.call(instance));
}
