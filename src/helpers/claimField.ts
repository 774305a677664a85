import type { Member } from "./types.js";

/** Removes an earlier eager field of the same name. A value that was read early is not enumerable, and stays. */
export function claimField(member: Member, instance: object): void {
  if (
    Object.prototype.hasOwnProperty.call(instance, member.key) &&
    Object.getOwnPropertyDescriptor(instance, member.key)?.enumerable
  ) {
    Reflect.deleteProperty(instance, member.key);
  }
}
