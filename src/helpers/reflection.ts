// Questions about objects and keys that run none of the user's getters.

import type { Accessor, Class, Initializer, Key } from "./types.js";

/** Whether a value can have properties of its own. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** `Object.hasOwn`, for older engines too. */
export function hasOwn(object: object, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** For a record or descriptor, which must not inherit a `value` or a `get` that someone has put on `Object.prototype`. */
export function withoutPrototype<T extends object>(object: T): T {
  return Object.setPrototypeOf(object, null) as T;
}

/** The descriptor of an accessor, made safe from such a `value`. To drop the prototype each time would be slow. */
export function asAccessor(accessor: Accessor): PropertyDescriptor {
  const descriptor = accessor as PropertyDescriptor;
  return "value" in descriptor || "writable" in descriptor ? withoutPrototype(descriptor) : descriptor;
}

/** Defines an accessor, and says whether the object took it. */
export function defineAccessor(object: object, key: Key, accessor: Accessor): boolean {
  return Reflect.defineProperty(object, key, asAccessor(accessor));
}

/** The descriptor that a read of `object[key]` would reach. */
export function findDescriptor(object: object | null, key: Key): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, key) || findDescriptor(Reflect.getPrototypeOf(object), key);
}

/** The getter that a read of `object[key]` would run. */
export function findGetter(object: object | null, key: Key): Initializer | undefined {
  return findDescriptor(object, key)?.get;
}

/** Whether the object is the `prototype` of a class, or a proxy of that. */
export function isPrototype(object: object): boolean {
  if (!hasOwn(object, "constructor")) return false;
  const prototype = (findDescriptor(object, "constructor")?.value as Partial<Class> | undefined)?.prototype;
  // A proxy is not equal to its target, but has the same parent. An instance has not.
  return !!prototype && Object.getPrototypeOf(prototype) === Reflect.getPrototypeOf(object);
}

/** Converts a computed key once, as the engine does. */
export function toKey(key: unknown): Key {
  return typeof key === "string" ? key : onlyKey(Object.defineProperty({}, key as Key, withoutPrototype({})));
}

/** The key of an object that has one. Unlike a string, it is renamed by any minifier that renames the property. */
export function onlyKey(object: object): Key {
  return Reflect.ownKeys(object).pop() as Key;
}

/** Gives a function or class the name that it would have inferred from `key`. */
export function nameFunction<T extends object>(target: T, key: Key): T {
  // A class may have a static member of that name. No `?.` here: webpack's minifier breaks its ES5 form under `typeof`.
  const current = Object.getOwnPropertyDescriptor(target, "name") || {};
  if (typeof current.value !== "string") return target;
  const name = typeof key === "string" ? key : key.description === undefined ? "" : "[" + key.description + "]";
  return Object.defineProperty(target, "name", withoutPrototype({ value: name }));
}
