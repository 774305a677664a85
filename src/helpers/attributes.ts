// Members whose attributes are not the default ones.

import { reassigned } from "./errors.js";
import { keepValue } from "./read.js";
import type { Attributes, Member } from "./types.js";

export function withAttributes(member: Member, options: Attributes): Member {
  const { keep } = member;
  const { configurable, enumerable, writable } = (member.options = options);
  member.keep = (member, receiver, value, assigned, descriptor) => {
    // A read adds no key: left out, `enumerable` stays as it is, or else is false.
    descriptor ||=
      assigned && enumerable ? { value, writable, configurable, enumerable } : { value, writable, configurable };
    return keep(member, receiver, value, assigned, descriptor);
  };
  return member;
}

/** The setter of a read-only late member. */
export function writeOnce(member: Member, receiver: object, value: unknown): void {
  if ("value" in (member.load(member, receiver) || {})) reassigned(member.key);
  keepValue(member, receiver, value, true);
}
