import type { Key } from "./types.js";

/** Converts a computed key once, as the engine does. */
export function toKey(key: unknown): Key {
  return typeof key === "string" ? key : Reflect.ownKeys(Object.defineProperty({}, key as Key, {}))[0];
}
