// Helpers that release 3de8266 called by other names or with other arguments. It always passed all the attributes.

import { claimFromBase, overridingBase } from "../claims.js";
import { instanceMember, withAccessorAttributes } from "../instances.js";
import { enumerableMember, staticMember } from "../notedMembers.js";
import { assignValue, storeValue } from "../read.js";
import type { Attributes, Class, Key, Member } from "../types.js";

export { slotMember } from "../slots.js";

export function keepValue<T>(member: Member, receiver: object, value: T, isAssigned?: boolean): T {
  if (isAssigned) assignValue(member, receiver, value);
  else storeValue(member, receiver, value, false);
  return value;
}

export function classMember(owner: Class, key: Key, options: Attributes): Member {
  if (options.static) return staticMember(owner, key, options);
  const create = options.enumerable ? enumerableMember : instanceMember;
  return withAccessorAttributes(create(owner, key, options));
}

export function watchEarlyValues(member: Member, isPastBase: (object: object) => boolean): Member {
  return overridingBase([member], isPastBase)[0];
}

export function claimInherited(member: Member, instance: object): void {
  claimFromBase([member], instance);
}
