import { memberMark } from "./memberMark.js";
import type { Member } from "./types.js";

export function markAccessors(member: Member, get: Member["get"], set: Member["set"]): void {
  [(member.get = get), (member.set = set)].forEach((accessor) => {
    if (accessor) Object.defineProperty(accessor, memberMark(), { value: member, configurable: true });
  });
}
