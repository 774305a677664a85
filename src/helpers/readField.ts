import { isPrototype } from "./isPrototype.js";
import { readLazy } from "./readLazy.js";
import type { Initializer, Member } from "./types.js";

/** Mocking and inspection tools read instance members on the prototype. That runs nothing. */
export function readField(member: Member, receiver: object, initializer: Initializer): unknown {
  return isPrototype(receiver) ? undefined : readLazy(member, receiver, initializer);
}
