// `{ items: [] }` makes one array for all tests. A copy for each would break identity, so the array
// stays shared, and a change that reaches a later test is an error.

/** Returns what gives `value` to a test, after a check on that test's first read. */
export function guardPlainValue(key: PropertyKey, value: unknown): (test: object) => unknown {
  const readers = new WeakSet<object>();
  let original: unknown[] | undefined;
  return (test) => {
    if (readers.has(test)) return value;
    const contents = contentsOf(value);
    original ??= contents;
    if (contents.length !== original.length || original.some((item, index) => !Object.is(item, contents[index]))) {
      throw new Error(
        `Variable "${String(key)}" is one object for all tests, and it has changed since it was first read. ` +
          "Make it lazy, or a getter",
      );
    }
    readers.add(test);
    return value;
  };
}

/** All that can be seen of a value without running its getters, flattened. */
function contentsOf(root: unknown): unknown[] {
  const contents: unknown[] = [];
  const pending = new Set([root]);
  for (const value of pending) {
    const parts = partsOf(value);
    contents.push(parts.length);
    for (const part of parts) {
      contents.push(part);
      pending.add(part);
    }
  }
  return contents;
}

function partsOf(value: unknown): unknown[] {
  // A function counts by identity, but a runner's mock function collects its calls.
  if (typeof value === "function") return [(value as { mock?: { calls?: unknown[] } }).mock?.calls?.length];
  if (typeof value !== "object" || value === null) return [];
  if (value instanceof Map || value instanceof Set) return [...value.entries()].flat();
  if (value instanceof Date) return [value.getTime()];
  if (ArrayBuffer.isView(value)) return [new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()];
  return Object.keys(value).flatMap((key): unknown[] => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
}
