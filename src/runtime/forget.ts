// The two halves of undoing a first read or an assignment. `reset` has checked that it can be done.

import { findDescriptor } from "../helpers/findDescriptor.js";
import { saveState } from "../helpers/saveState.js";
import type { Member, State } from "../helpers/types.js";
import type { Kept } from "./traces.js";

/** Puts the accessor back on an object that began with one of its own. Any other inherits it again. */
export function restoreProperty(member: Member, object: object, kept?: Kept): void {
  const { key, get, set, options } = member;
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (!own) return;

  const beganWithAccessor = member.prototype ? own.enumerable : object === kept?.home || object === member.owner;
  if (beganWithAccessor) {
    const accessor = { get, set: options.writable || options.late ? set : undefined };
    if ("value" in own) Object.defineProperty(object, key, accessor);
  } else if ("value" in own || (own.get === get && inheritsGetter(member, object))) {
    // An accessor that a freeze has fixed in place does no harm.
    Reflect.deleteProperty(object, key);
  }
}

function inheritsGetter({ key, get }: Member, object: object): boolean {
  return findDescriptor(Object.getPrototypeOf(object) as object | null, key)?.get === get;
}

/** Clears every place where the member may hold a value for this object. */
export function forgetState(member: Member, object: object, kept?: Kept): void {
  const { side, slot, symbol } = member;
  const fresh: State = kept?.initializer ? { initializer: kept.initializer } : {};
  side?.delete(object);
  if (slot?.load(object)) slot.save(object, fresh);

  const stored = symbol && Object.getOwnPropertyDescriptor(object, symbol);
  if (!stored) return;
  if (fresh.initializer && !slot && kept?.home === object) {
    fresh.owner = object;
    // A frozen literal holds its first state for good, and that is the one that heirs and proxies see.
    const first = stored.value as State;
    if (!stored.writable && "owner" in first && Reflect.deleteProperty(first, "value") && Object.isExtensible(first)) {
      Object.assign(first, fresh);
    } else {
      saveState(member, object, fresh);
    }
  } else if (!Reflect.deleteProperty(object, symbol)) {
    saveState(member, object, fresh);
  }
}
