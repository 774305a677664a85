import { findDescriptor } from "./findDescriptor.js";
import { saveAside } from "./saveAside.js";
import type { Member } from "./types.js";

/** A shortcut for `keepAsProperty`, for an instance member that is known to become a hidden data property. */
export function keepField(member: Member, receiver: object, value: unknown): void {
  const { key, options } = member;
  const { configurable, writable } = options;
  const parent = Object.getPrototypeOf(receiver) as object | null;
  const isReached = Object.getOwnPropertyDescriptor(receiver, key)
    ? member.load(member, receiver)?.writable
    : parent === member.prototype || findDescriptor(parent, key)?.get === member.get;
  if (!isReached || !Reflect.defineProperty(receiver, key, { value, writable, configurable }))
    saveAside(member, receiver, { value });
}
