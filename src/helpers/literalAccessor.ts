import { markAccessor } from "./markAccessor.js";
import type { Member } from "./types.js";
import { writeLazy } from "./writeLazy.js";

/** The descriptor that all objects from one literal share. With a getter each, V8 would make them dictionaries. */
export function literalAccessor(member: Member, get: (this: object) => unknown): PropertyDescriptor {
  const { enumerable, writable } = member.options;
  function set(this: object, value: unknown): void {
    writeLazy(member, this, value);
  }
  member.get = markAccessor(get, member);
  member.set = markAccessor(set, member);
  // Without `set`, a setter that stands earlier in the literal is kept.
  return writable ? { get, set, enumerable, configurable: true } : { get, enumerable, configurable: true };
}
