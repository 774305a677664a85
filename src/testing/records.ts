// All that this folder knows of the records behind lazy properties.

import { markAccessor } from "../helpers/markAccessor.js";
import { memberOf } from "../helpers/memberOf.js";

/** Whether a getter or setter is that of a lazy property, and not one that the user wrote. */
export function isLazyAccessor(accessor: unknown): boolean {
  return memberOf(accessor) !== undefined;
}

/** What computes a lazy property of a literal, unless it has been let go. Calling it keeps nothing. */
export function initializerOf(literal: object, key: string | symbol): ((this: object) => unknown) | undefined {
  const member = memberOf(Object.getOwnPropertyDescriptor(literal, key)?.get);
  return member?.load(member, literal)?.initializer;
}

/** Makes `/runtime` take a getter for a lazy property. The record holds no state, so it can be frozen. */
export function markVariable(
  getter: () => unknown,
  key: string | symbol,
  variable: { isInitialized(): boolean; reset(): void },
): void {
  const load = () => (variable.isInitialized() ? { value: undefined } : {});
  markAccessor(getter, {
    key,
    options: { configurable: true, enumerable: true, writable: true },
    running: [],
    prototype: {},
    slot: { load, save: () => variable.reset() },
    load,
    keep() {},
  });
}
