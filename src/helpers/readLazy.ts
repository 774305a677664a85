import { circular } from "./circular.js";
import { saveAside } from "./saveAside.js";
import type { Initializer, Member } from "./types.js";

/** Every read that no fast path answers. `fallback` serves where the state has no initializer. */
export function readLazy(member: Member, receiver: object, fallback: Initializer): unknown {
  const state = member.load(member, receiver) || {};
  if ("value" in state) return state.value;

  if (member.running.includes(receiver)) circular(member.key);
  member.running.push(receiver);
  let value;
  try {
    value = (state.initializer || fallback).call(receiver);
  } finally {
    member.running.pop();
  }

  try {
    member.keep(member, receiver, value);
  } catch {
    // Some proxies, such as Immer's drafts, throw on any definition. A read must not.
    saveAside(member, receiver, { value });
  }
  return value;
}
