// `{ items: [] }` makes one array for all tests. A copy for each would break identity, so the array
// stays shared, and a change that reaches a later test is an error.

import type { Initializer, Key } from "../helpers/types.js";

export function guardConstant(key: Key, value: unknown): Initializer {
  let original: unknown[] | undefined;
  return () => {
    const contents = contentsOf(value);
    original ??= contents;
    if (contents.length !== original.length || original.some((item, index) => !Object.is(item, contents[index]))) {
      throw new Error(
        `Variable "${String(key)}" is one object for all tests, and it has changed since it was first read. ` +
          "Make it lazy, or a getter",
      );
    }
    return value;
  };
}

/** Flattens arrays, maps, sets and plain objects, running no getter. Anything else counts by identity. */
function contentsOf(root: unknown): unknown[] {
  const contents: unknown[] = [];
  const pending = new Set([root]);
  for (const value of pending) {
    const entries = entriesOf(value);
    contents.push(entries.length);
    for (const item of entries.flat()) {
      contents.push(item);
      if (typeof item === "object") pending.add(item);
    }
  }
  return contents;
}

function entriesOf(value: unknown): [unknown, unknown][] {
  if (value instanceof Map || value instanceof Set) return [...value.entries()] as [unknown, unknown][];
  if (!Array.isArray(value) && !isPlainObject(value)) return [];
  return Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
}

/** Also true for a literal from another realm, as Jest makes them. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}
