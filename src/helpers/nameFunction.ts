import type { Key } from "./types.js";

/** Gives a function or class the name that it would have inferred from `key`. */
export function nameFunction<T extends object>(target: T, key: Key): T {
  // A class may have a static member of that name. No `?.` here: webpack's minifier breaks its ES5 form under `typeof`.
  const current = Object.getOwnPropertyDescriptor(target, "name") || {};
  if (typeof current.value !== "string") return target;
  const name = typeof key === "string" ? key : key.description === undefined ? "" : "[" + key.description + "]";
  return Object.defineProperty(target, "name", { value: name });
}
