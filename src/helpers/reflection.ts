// Questions about objects and keys that run none of the user's getters.

import type { Class, Initializer, Key } from "./types.js";

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** The descriptor that a read of `object[key]` would reach. */
export function findDescriptor(object: object | null, key: Key): PropertyDescriptor | undefined {
  if (object) {
    return (
      Object.getOwnPropertyDescriptor(object, key) ||
      findDescriptor(Object.getPrototypeOf(object) as object | null, key)
    );
  }
}

/** The getter that such a read would reach. */
export function lookUpGetter(object: object, key: Key): Initializer | undefined {
  return ({} as { __lookupGetter__(key: Key): Initializer | undefined }).__lookupGetter__.call(object, key);
}

/** Goes by descriptor: `constructor` may be a lazy property itself. */
export function isPrototype(object: object): boolean {
  return (
    (Object.getOwnPropertyDescriptor(object, "constructor")?.value as Partial<Class> | undefined)?.prototype === object
  );
}

/** Converts a computed key once, as the engine does. */
export function toKey(key: unknown): Key {
  return typeof key === "string" ? key : Reflect.ownKeys(Object.defineProperty({}, key as Key, {}))[0];
}

/** Gives a function or class the name that it would have inferred from `key`. */
export function nameFunction<T extends object>(target: T, key: Key): T {
  // A class may have a static member of that name. No `?.` here: webpack's minifier breaks its ES5 form under `typeof`.
  const current = Object.getOwnPropertyDescriptor(target, "name") || {};
  if (typeof current.value !== "string") return target;
  const name = typeof key === "string" ? key : key.description === undefined ? "" : "[" + key.description + "]";
  return Object.defineProperty(target, "name", { value: name });
}
