// A library cannot add private fields to a class. These stand in for them.

import type { Slot, State } from "../helpers/types.js";

/** No object has this slot, so each keeps its state under the member's hidden symbol, where proxies find it too. */
export function absentSlot(): Slot {
  return { load: () => undefined, save() {} };
}

/** A slot that no reflection reaches. */
export function privateSlot(): Slot {
  const states = new WeakMap<object, State>();
  return {
    load: (object) => states.get(object) ?? {},
    save: (object, state) => void states.set(object, state),
    exclusive: true,
  };
}

/** One slot for all objects. */
export function sharedSlot(): Slot {
  let shared: State = {};
  return { load: () => shared, save: (_, state) => void (shared = state), exclusive: true };
}
