import { describeMember } from "./describeMember.js";
import { findDescriptor } from "./findDescriptor.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { literalAccessor } from "./literalAccessor.js";
import { loadProperty } from "./loadProperty.js";
import { readLazy } from "./readLazy.js";
import { saveState } from "./saveState.js";
import type { Attributes, Initializer, Key, Member, State, Step } from "./types.js";

/** A lazy member of an object literal. */
export function lazyProperty(key: Key, options: Attributes): Step<Initializer> {
  const member: Member = { key, options, load: loadProperty, keep: keepAsProperty, running: [], settled: { key } };
  function missing(): never {
    throw new TypeError(describeMember(key, "has no initializer"));
  }
  const accessor = literalAccessor(member, function () {
    const value = readLazy(member, this, missing);
    // A frozen literal holds its first state for good, so release the initializer from within.
    const state = findDescriptor(this, member.symbol as symbol)?.value as State | undefined;
    if (state?.owner === this && Object.isExtensible(state))
      Object.assign(state, { value, initializer: undefined, owner: undefined });
    return value;
  });
  return (object, initializer) => {
    saveState(member, object, { initializer, owner: object });
    Object.defineProperty(object, key, accessor);
  };
}
