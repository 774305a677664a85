// The option `resettable`. A value takes the place of its accessor, so `reset()` needs another way from
// the object to the member. That is a hidden symbol, which proxies and copies of the object have too.

import { initializerOf } from "./forget.js";
import { hasOwn } from "./reflection.js";
import { isProperty } from "./states.js";
import type { Member, Origin } from "./types.js";

/** Lets `reset()` find a static member from its class. */
export function resettableStatic(member: Member): Member {
  leaveTrace(member, member.owner as object, Symbol("lazy"));
  return member;
}

/** Lets `reset()` find a member from its literal, and from each object that gets a value from it. */
export function resettableLiteral(member: Member): Member {
  const literal = member.object as object;
  member.resettable = initializerOf(member, literal);
  member.canForget = true;
  member.trace = Symbol("lazy");
  member.onKeep = traceProperty;
  leaveTrace(member, literal, member.trace);
  return member;
}

/** For an object that inherited the getter, or that it was moved to. */
function traceProperty(member: Member, receiver: object): void {
  const trace = member.trace as symbol;
  if (!hasOwn(receiver, trace) && isProperty(member.load(member, receiver))) leaveTrace(member, receiver, trace);
}

/** Defines the hidden property, if the object takes it. */
function leaveTrace(member: Member, object: object, symbol: symbol): void {
  const origin: Origin = () => ({ member });
  Reflect.defineProperty(object, symbol, { value: origin, configurable: true });
}
