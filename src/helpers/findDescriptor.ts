import type { Key } from "./types.js";

/** The descriptor that a read of `object[key]` would reach. */
export function findDescriptor(object: object | null, key: Key): PropertyDescriptor | undefined {
  if (object) {
    return (
      Object.getOwnPropertyDescriptor(object, key) ||
      findDescriptor(Object.getPrototypeOf(object) as object | null, key)
    );
  }
}
