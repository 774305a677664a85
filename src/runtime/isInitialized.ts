import { findDescriptor, isPrototype } from "../helpers/reflection.js";
import { hasValue } from "../helpers/states.js";
import type { Member } from "../helpers/types.js";
import { expectKey, expectObject } from "./arguments.js";
import { memberOf } from "./records.js";

/** Whether the property has a value yet. True for an ordinary property, false for a missing one. Runs no user code. */
export function isInitialized(object: object, key: PropertyKey): boolean {
  expectObject(object, "isInitialized: the first argument");
  const descriptor = findDescriptor(object, expectKey(key, "isInitialized: the key"));
  const member = memberOf(descriptor?.get);
  if (!member) return descriptor !== undefined;
  // A subclass falls back on the class that declares a static member.
  return hasValueFor(member, object) || (member.owner !== undefined && hasValueFor(member, member.owner));
}

export function hasValueFor(member: Member, object: object): boolean {
  if (member.prototype && isPrototype(object)) return false;
  return hasValue(member.load(member, object));
}
