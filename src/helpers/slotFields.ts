// The slot of a class's member is two private fields. Its getter returns the value that they hold,
// and leaves a first read to the two methods that this file gives the member's record.

import { circular } from "./errors.js";
import { startStaticRead } from "./notedMembers.js";
import { finishRead, startRead } from "./read.js";
import { isObject } from "./reflection.js";
import { slotMember } from "./slots.js";
import { hasValue } from "./states.js";
import type { Attributes, Class, Key, Member, Read, RunningRead, Slot, SlotFields, SlotReads } from "./types.js";

/** The record of a class's member under `cache: "slot"`. `options` are those that are not the default ones. */
export function memberInSlot(
  owner: Class,
  key: Key,
  fields: SlotFields,
  options: Partial<Attributes> = {},
): Member & SlotReads {
  const member = slotMember(owner, key, options, slotOf(fields));
  return Object.assign(member, slotReads(member, fields));
}

/** The fields, as the helpers for any receiver use them. */
function slotOf(fields: SlotFields): Slot {
  return {
    load(object) {
      if (!fields.has(object)) return undefined;
      const { status, value } = fields.read(object);
      return status === true ? { value } : { reading: status?.reading };
    },
    save(object, state) {
      const status = hasValue(state) ? true : undefined;
      fields.write(object, status, state.value);
    },
  };
}

/**
 * The two ends of a read, with a shortcut for a receiver whose slot is empty. They are made for each
 * member because V8 then inlines its `fields`. As two shared functions they take four times as long.
 */
function slotReads(member: Member, fields: SlotFields): SlotReads {
  return {
    start(receiver) {
      const isEmpty = isObject(receiver) && fields.has(receiver) && !fields.read(receiver).status;
      // Once the member has a hidden symbol, a proxy may have kept a value there.
      if (!isEmpty || member.symbol) return startAnyRead(member, receiver);
      // The read is the slot's status, where a cycle finds it. After a throw it stays there, with no receiver.
      const read: RunningRead = { hasValue: false, member, reading: receiver, isInSlot: true };
      fields.write(receiver, read, undefined);
      return read;
    },
    finish(read, value) {
      if (!read.isInSlot || member.symbol) return finishRead(read, value);
      fields.write(read.reading as object, true, value);
      return value;
    },
  };
}

/** For a receiver that the shortcut does not take. */
function startAnyRead(member: Member, receiver: object): Read {
  if (isObject(receiver) && member.slot?.load(receiver)?.reading) circular(member.key, member.get);
  return member.owner ? startStaticRead(member, receiver) : startRead(member, receiver);
}
