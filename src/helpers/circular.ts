import { describeMember } from "./describeMember.js";
import type { Key } from "./types.js";

export function circular(key: Key): never {
  throw new ReferenceError(describeMember(key, "depends on itself"));
}
