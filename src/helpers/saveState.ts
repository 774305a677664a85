import { saveAside } from "./saveAside.js";
import type { Member, State } from "./types.js";

/** Stores a state on the object if it can take one, else beside it. */
export function saveState(member: Member, object: object, state: State): void {
  const symbol = (member.symbol ||= Symbol("lazy"));
  const descriptor = { value: state, writable: true, configurable: Object.isExtensible(object) };
  if (member.side?.get(object) || !Reflect.defineProperty(object, symbol, descriptor)) saveAside(member, object, state);
}
