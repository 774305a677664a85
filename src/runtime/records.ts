// Today's records and those of earlier releases are alike, but for what this file knows.

import { isReading } from "../helpers/read.js";
import type { Initializer, Key, Marked, Member, State } from "../helpers/types.js";
import { heldBy } from "../helpers/valueGetters.js";

/** The member behind a getter, if it is a lazy one. Release 4313862 marked its setters too, and without a function. */
export function memberOf(accessor: unknown): Member | undefined {
  return (
    (accessor as Marked<Member> | undefined)?.[Symbol.for("Lazy property")]?.() ??
    heldBy(accessor)?.member ??
    (accessor as Record<symbol, Member> | undefined)?.[Symbol.for("lazy-properties")]
  );
}

/** How earlier releases noted a running initializer. */
interface ReleasedMember extends Member {
  running?: object[];
  reading?: object;
  readings?: WeakMap<object, State>;
}

/** Whether the member's initializer is running for `object`. */
export function isRunning(member: ReleasedMember, object: object): boolean {
  const runs = [member.slot?.load(object), member, member.readings?.get(object)];
  return isReading(member, object) || runs.some((run) => run?.reading === object) || !!member.running?.includes(object);
}

/** Release 3de8266 kept the resettable members of literals in a table on the global object. */
export function releasedResettables(object: object): Map<Key, Member> | undefined {
  const realm = globalThis as Record<symbol, WeakMap<object, Map<Key, Member>> | undefined>;
  return realm[Symbol.for("resettable lazy properties")]?.get(object);
}

/**
 * Release 4313862 kept a literal's initializer under a hidden symbol. Puts it back there, and returns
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
