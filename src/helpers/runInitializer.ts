import { describeMember } from "./describeMember.js";
import type { Initializer, Member } from "./types.js";

export function runInitializer(member: Member, receiver: object, initializer: Initializer): unknown {
  const running = member.running;
  if (running.length && running.includes(receiver))
    throw new ReferenceError(describeMember(member, "depends on itself"));
  running.push(receiver);
  try {
    return initializer.call(receiver);
  } finally {
    running.pop();
  }
}
