import { isObject } from "./reflection.js";
import type { Key, Member } from "./types.js";

export function describeMember(key: Key, problem: string): string {
  return `Lazy property "${String(key)}" ${problem}`;
}

export function circular(key: Key): never {
  throw new ReferenceError(describeMember(key, "depends on itself"));
}

/** What a late member has in place of an initializer. */
export function unassigned(key: Key): never {
  throw new ReferenceError(describeMember(key, "was read before it was assigned"));
}

export function reassigned(key: Key): never {
  throw new TypeError(describeMember(key, "is read-only, and was assigned already"));
}

export function expectReceiver(member: Member, receiver: unknown): void {
  if (!isObject(receiver)) throw new TypeError(describeMember(member.key, "needs an object"));
}
