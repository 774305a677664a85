import { describeMember } from "./describeMember.js";
import type { Member } from "./types.js";

/** What a late member has in place of an initializer. */
export function unassigned(member: Member): never {
  throw new ReferenceError(describeMember(member, "was read before it was assigned"));
}
