// A helper that only ejected TypeScript calls.

/** TypeScript takes a getter without a setter for read-only. So the literal has empty ones, and this removes them. */
export function withoutEmptySetters<T extends object>(literal: T, keys: string[]): T {
  for (const key of keys) {
    const hasSetter = Object.getOwnPropertyDescriptor(literal, key)?.set;
    if (hasSetter) Object.defineProperty(literal, key, { set: undefined as never });
  }
  return literal;
}
