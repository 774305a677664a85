import type { Key } from "./types.js";

/** The descriptor that a read of `object[key]` would reach. */
export function findDescriptor(object: object | null, key: Key): PropertyDescriptor | undefined {
  for (; object; object = Object.getPrototypeOf(object) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor) return descriptor;
  }
}
