import { attachMember } from "./attachMember.js";
import { createMember } from "./createMember.js";
import { keepInSlot } from "./keepInSlot.js";
import { loadSlot } from "./loadSlot.js";
import type { Attributes, Class, Key, Member, Slot } from "./types.js";

/** A class member that keeps its value in a private field: under `cache: "slot"`, or being private itself. */
export function lazySlotMember(owner: Class, key: Key, options: Attributes, slot: Slot): Member {
  const member = createMember(key, options, loadSlot, keepInSlot, slot);
  return options.private ? member : attachMember(member, owner);
}
