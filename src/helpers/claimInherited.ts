import type { Member } from "./types.js";

/** Removes what a base class defined under the member's name, such as a field or an error's `stack`. */
export function claimInherited(member: Member, instance: object): void {
  const { key, early } = member;
  if (!Object.prototype.hasOwnProperty.call(instance, key)) return;
  // A base class's field may have replaced an early value.
  const isOurs = early?.has(instance) && !Object.getOwnPropertyDescriptor(instance, key)?.enumerable;
  if (!isOurs) Reflect.deleteProperty(instance, key);
}
