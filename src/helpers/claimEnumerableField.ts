import { claimField } from "./claimField.js";
import { findDescriptor } from "./findDescriptor.js";
import { storedState } from "./storedState.js";
import type { Member } from "./types.js";

/** Under `enumerable: true`, gives an instance its own accessor, at the member's place among the fields. */
export function claimEnumerableField(member: Member, instance: object): void {
  const { key, options } = member;
  const { get, set } = findDescriptor(Object.getPrototypeOf(instance) as object, key) || {};
  if (!get) return claimField(member, instance);

  if (get !== member.get) {
    // A subclass overrides the member. Hold the key's place, without hiding the override or letting it settle yet.
    Reflect.defineProperty(instance, key, {
      get(this: object): unknown {
        return get.call(this);
      },
      set,
      enumerable: true,
      configurable: true,
    });
    return;
  }

  Reflect.defineProperty(instance, key, {
    get,
    set,
    enumerable: true,
    configurable: !member.slot || options.configurable,
  });
  const early = storedState(member, instance);
  if (!member.slot && early && "value" in early) member.keep(member, instance, early.value);
}
