import { describeMember } from "./describeMember.js";
import type { Key } from "./types.js";

/** What a late member has in place of an initializer. */
export function unassigned(key: Key): never {
  throw new ReferenceError(describeMember(key, "was read before it was assigned"));
}
