import type { Step } from "./types.js";

/**
 * Builds an object literal from its plain leading members and, for the rest, pairs of a step and
 * the part that it adds. Adding in order keeps the key order, and keeps the object fast.
 *
 * The object has no parameter of its own: Rollup would trace it back to a literal without
 * getters, and drop a read whose result is unused.
 */
export function lazyObject(...parts: [object, ...unknown[]]): object {
  for (let i = 1; i < parts.length; i += 2) (parts[i] as Step<unknown>)(parts[0], parts[i + 1]);
  return parts[0];
}
