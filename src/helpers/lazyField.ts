import { attachMember } from "./attachMember.js";
import { keepField } from "./keepField.js";
import { loadField } from "./loadField.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public instance member. */
export function lazyField({ prototype }: Class, key: Key, options: Attributes): Member {
  return attachMember({ key, options, load: loadField, keep: keepField, running: [], prototype }, prototype);
}
