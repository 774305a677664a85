import { attachMember } from "./attachMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { loadProperty } from "./loadProperty.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public static member. */
export function lazyStatic(owner: Class, key: Key, options: Attributes): Member {
  return attachMember(
    { key, options, load: loadProperty, keep: keepAsProperty, running: [], owner, settled: { key } },
    owner,
  );
}
