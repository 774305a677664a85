import { findState } from "./findState.js";
import { runInitializer } from "./runInitializer.js";
import { saveAside } from "./saveAside.js";
import type { Initializer, Member } from "./types.js";

/** Every read that no fast path answers. `fallback` serves where the state has no initializer. */
export function readLazy(member: Member, receiver: object, fallback: Initializer): unknown {
  const state = findState(member, receiver);
  if (state && "value" in state) return state.value;

  const value = runInitializer(member, receiver, state?.initializer || fallback);
  try {
    member.keep(member, receiver, value, false);
  } catch {
    // Some proxies, such as Immer's drafts, throw on any definition. A read must not.
    saveAside(member, receiver, { value });
  }
  return value;
}
