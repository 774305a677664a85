import { attachMember } from "./attachMember.js";
import { loadField } from "./loadField.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public instance member that is not enumerable. */
export function lazyField({ prototype }: Class, key: Key, options: Attributes, keep: Member["keep"]): Member {
  return attachMember({ key, options, load: loadField, keep, running: [], prototype }, prototype);
}
