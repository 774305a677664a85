// Checks of what callers pass. `what` names the argument, as in `reset: the first argument`.

import type { Key } from "../helpers/types.js";

/** A key of `T`. TypeScript's private members are none, so a plain `object` takes any key. */
export type KeyOf<T> = keyof T | ([keyof T] extends [never] ? PropertyKey : never);

export function expectObject(value: unknown, what: string): asserts value is object {
  if (Object(value) !== value) refuse(what, "an object", value);
}

export function expectFunction(value: unknown, what: string): void {
  if (typeof value !== "function") refuse(what, "a function", value);
}

export function expectOptions(value: unknown, what: string): asserts value is object {
  if (typeof value !== "object" || value === null) refuse(what, "an object", value);
}

export function expectKey(value: unknown, what: string): Key {
  if (typeof value === "string" || typeof value === "symbol") return value;
  return typeof value === "number" ? String(value) : refuse(what, "a string, a number or a symbol", value);
}

function refuse(what: string, expected: string, value: unknown): never {
  throw new TypeError(`${what} must be ${expected}, not ${value === null ? "null" : typeof value}`);
}
