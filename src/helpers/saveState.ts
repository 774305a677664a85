import { saveAside } from "./saveAside.js";
import type { Member, State } from "./types.js";

/** Stores a state on the object if it can take one, else beside it. `previous` is its `storedState`. */
export function saveState(member: Member, object: object, state: State, previous: State | undefined): void {
  member.saved = true;
  const descriptor = previous ? { value: state } : { value: state, writable: true, configurable: true };
  if (member.side?.has(object) || !Reflect.defineProperty(object, member.symbol, descriptor)) {
    saveAside(member, object, state);
    // A frozen literal holds its first state for good, so release the initializer from within.
    if (previous?.owner === object && !member.options.resettable && Object.isExtensible(previous)) {
      Object.assign(previous, state);
    }
  }
}
