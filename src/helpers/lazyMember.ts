import { attachMember } from "./attachMember.js";
import { createMember } from "./createMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { loadProperty } from "./loadProperty.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public lazy member of a class. */
export function lazyMember(owner: Class, key: Key, options: Attributes): Member {
  return attachMember(createMember(key, options, loadProperty, keepAsProperty), owner);
}
