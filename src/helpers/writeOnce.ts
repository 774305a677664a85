import { reassigned } from "./reassigned.js";
import type { Member } from "./types.js";
import { writeLazy } from "./writeLazy.js";

/** The setter of a read-only late member. */
export function writeOnce(member: Member, receiver: object, value: unknown): void {
  if ("value" in (member.load(member, receiver) || {})) reassigned(member.key);
  writeLazy(member, receiver, value);
}
