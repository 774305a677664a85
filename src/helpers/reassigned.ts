import { describeMember } from "./describeMember.js";
import type { Key } from "./types.js";

export function reassigned(key: Key): never {
  throw new TypeError(describeMember(key, "is read-only, and was assigned already"));
}
