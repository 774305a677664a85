import { saveAside } from "./saveAside.js";
import type { Member, State } from "./types.js";

/** Stores a state on the object if it can take one, else beside it. */
export function saveState(member: Member, object: object, state: State): void {
  const symbol = (member.symbol ||= Symbol("lazy"));
  const own = Object.getOwnPropertyDescriptor(object, symbol) || {};
  const first = own.value as State | undefined;
  // The literal itself is no proxy, so it can take an assignment, which is much cheaper.
  const isLiteral = first?.owner === object;
  const isStored =
    !member.side?.get(object) &&
    (isLiteral
      ? own.writable && ((object as Record<symbol, State>)[symbol] = state)
      : Reflect.defineProperty(object, symbol, {
          value: state,
          writable: true,
          configurable: Object.isExtensible(object),
        }));
  if (isStored) return;

  saveAside(member, object, state);
  // A frozen literal holds its first state for good, so release the initializer from within.
  if (isLiteral && Object.isExtensible(first))
    Object.assign(first, { initializer: undefined, owner: undefined }, state);
}
