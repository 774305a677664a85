import { describeMember } from "./describeMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { literalAccessor } from "./literalAccessor.js";
import { loadProperty } from "./loadProperty.js";
import { readLazy } from "./readLazy.js";
import { saveState } from "./saveState.js";
import type { Attributes, Initializer, Key, Member, Step } from "./types.js";

/** A lazy member of an object literal. */
export function lazyProperty(key: Key, options: Attributes): Step<Initializer> {
  const member: Member = { key, options, load: loadProperty, keep: keepAsProperty, running: [], settled: { key } };
  function missing(): never {
    throw new TypeError(describeMember(key, "has no initializer"));
  }
  const accessor = literalAccessor(member, function () {
    return readLazy(member, this, missing);
  });
  return (object, initializer) => {
    saveState(member, object, { initializer, owner: object });
    Object.defineProperty(object, key, accessor);
  };
}
