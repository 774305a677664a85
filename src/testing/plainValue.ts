// `{ items: [] }` makes one array for all tests. A copy for each would break identity, so the array
// stays shared, and a change that reaches a later test is an error.

/** Stands for the value behind a getter. A lazy one becomes a data property when read, and that is no change. */
const UNKNOWN = {};

/** Returns what gives `value` to a test, after a check on that test's first read. */
export function guardPlainValue(key: PropertyKey, value: unknown): (test: object) => unknown {
  const readers = new WeakSet<object>();
  let original: Map<unknown, unknown[]> | undefined;
  return (test) => {
    if (readers.has(test)) return value;
    original ??= contentsOf(value);
    if ([...original].some(([object, parts]) => hasChanged(parts, partsOf(object)))) {
      throw new Error(
        `Variable "${String(key)}" is one object for all tests, and it has changed since it was first read. ` +
          "Make it lazy, or a getter",
      );
    }
    readers.add(test);
    return value;
  };
}

function hasChanged(before: unknown[], now: unknown[]): boolean {
  return before.length !== now.length || before.some((part, i) => part !== UNKNOWN && !Object.is(part, now[i]));
}

/** All that can be reached from a value without running its getters, each with its parts. */
function contentsOf(root: unknown): Map<unknown, unknown[]> {
  const contents = new Map([[root, partsOf(root)]]);
  for (const parts of contents.values()) {
    for (const part of parts) if (!contents.has(part)) contents.set(part, partsOf(part));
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
  return Object.keys(value).flatMap((key): unknown[] => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    return [key, "value" in descriptor ? descriptor.value : UNKNOWN];
  });
}
