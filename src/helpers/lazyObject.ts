import type { Step } from "./types.js";

/**
 * Builds an object literal from its plain leading members and, for the rest, pairs of a step and
 * the part that it adds. Adding in order keeps the key order, and keeps the object fast.
 */
export function lazyObject(object: object, ...pairs: unknown[]): object {
  for (let i = 0; i < pairs.length; i += 2) (pairs[i] as Step<unknown>)(object, pairs[i + 1]);
  return object;
}
