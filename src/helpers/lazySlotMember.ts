import { attachMember } from "./attachMember.js";
import { keepInSlot } from "./keepInSlot.js";
import { loadSlot } from "./loadSlot.js";
import type { Attributes, Class, Key, Member, Slot } from "./types.js";

/** A public member of a class, under `cache: "slot"`. */
export function lazySlotMember(owner: Class, key: Key, options: Attributes, slot: Slot): Member {
  const member: Member = { key, options, load: loadSlot, keep: keepInSlot, running: [], slot };
  const home = options.static ? (member.owner = owner) : (member.prototype = owner.prototype);
  return attachMember(member, home);
}
