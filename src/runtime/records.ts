// Today's records and those of release 0.1 are alike, but for what this file knows.

import type { Marked } from "../helpers/read.js";
import type { Initializer, Member, State } from "../helpers/types.js";
import { heldBy } from "../helpers/valueGetters.js";

/** The member behind a getter, if it is a lazy one. Release 0.1 marked its setters too, and without a function. */
export function memberOf(accessor: unknown): Member | undefined {
  return (
    (accessor as Marked<Member> | undefined)?.[Symbol.for("Lazy property")]?.() ??
    heldBy(accessor)?.member ??
    (accessor as Record<symbol, Member> | undefined)?.[Symbol.for("lazy-properties")]
  );
}

/** Whether the member's initializer is running for `object`. */
export function isRunning(member: Member & { running?: object[] }, object: object): boolean {
  const runs = [member, member.readings?.get(object), member.slot?.load(object)];
  return runs.some((run) => run && run.reading === object) || Boolean(member.running?.includes(object));
}

/**
 * Release 0.1 kept a literal's initializer under a hidden symbol. Puts it back there, and returns
 * whether this was such a literal.
 */
export function rearmReleasedLiteral(member: Member, literal: object, initializer: Initializer): boolean {
  const stored = member.symbol && !member.slot && Object.getOwnPropertyDescriptor(literal, member.symbol);
  if (!stored) return false;
  const fresh = { initializer, owner: literal };
  const first = stored.value as State;
  member.side?.delete(literal);
  if (stored.writable) Object.defineProperty(literal, member.symbol as symbol, { value: fresh });
  // A frozen literal holds its first state for good, and that is the one that heirs and proxies see.
  else if ("owner" in first && Reflect.deleteProperty(first, "value") && Object.isExtensible(first))
    Object.assign(first, fresh);
  else (member.side ??= new WeakMap()).set(literal, fresh);
  return true;
}
