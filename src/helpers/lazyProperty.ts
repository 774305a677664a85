import { createMember } from "./createMember.js";
import { describeMember } from "./describeMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { literalAccessor } from "./literalAccessor.js";
import { loadProperty } from "./loadProperty.js";
import { readLazy } from "./readLazy.js";
import { saveState } from "./saveState.js";
import type { Attributes, Initializer, Key, Step } from "./types.js";

/** A lazy member of an object literal. */
export function lazyProperty(key: Key, options: Attributes): Step<Initializer> {
  const member = createMember(key, options, loadProperty, keepAsProperty);
  function missing(): never {
    throw new TypeError(describeMember(member, "was copied without the object's symbols"));
  }
  const accessor = literalAccessor(member, function () {
    return readLazy(member, this, missing);
  });
  return (object, initializer) => {
    saveState(member, object, { initializer, owner: object }, undefined);
    Object.defineProperty(object, key, accessor);
  };
}
