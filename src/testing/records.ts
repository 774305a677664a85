// All that this folder knows of the records behind lazy properties.

import { markGetter } from "../helpers/read.js";
import { hasValue } from "../helpers/states.js";
import { memberOf } from "../runtime/records.js";

/** Whether a getter is that of a lazy property, and not one that the user wrote. */
export function isLazyGetter(getter: unknown): boolean {
  return memberOf(getter) !== undefined;
}

/** Whether a property has a setter that the user wrote. */
export function hasOwnSetter({ get, set }: PropertyDescriptor): boolean {
  return set !== undefined && set !== memberOf(get)?.set;
}

/** What computes a lazy property of a literal, unless it has a value. Calling it keeps nothing. */
export function initializerOf(literal: object, key: string | symbol): ((this: object) => unknown) | undefined {
  const member = memberOf(Object.getOwnPropertyDescriptor(literal, key)?.get);
  const state = member?.load(member, literal);
  return hasValue(state) ? undefined : (state?.initializer ?? member?.compute);
}

/** Makes `/runtime` take a getter for a lazy property. */
export function markVariable(
  getter: () => unknown,
  key: string | symbol,
  variable: { isInitialized(): boolean; reset(): void },
): void {
  const load = () => (variable.isInitialized() ? { value: undefined } : {});
  const slot = { load, save: () => variable.reset() };
  const member = { key, get: getter, prototype: {}, slot, load, keep: () => false };
  markGetter(getter, () => member);
}
