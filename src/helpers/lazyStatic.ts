import { attachMember } from "./attachMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { loadProperty } from "./loadProperty.js";
import { saveState } from "./saveState.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public static member. */
export function lazyStatic(owner: Class, key: Key, options: Attributes): Member {
  const member: Member = {
    key,
    options,
    load: loadProperty,
    keep: keepAsProperty,
    running: [],
    owner,
    settled: { key },
  };
  // The class may be closed to new keys by the time that there is a value to note.
  saveState(member, owner, {});
  return attachMember(member, owner);
}
