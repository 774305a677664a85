import { isPrototype } from "../helpers/reflection.js";
import type { Initializer, Key } from "../helpers/types.js";
import { expectFunction, expectKey, expectObject } from "./arguments.js";
import { createClassMember } from "./classMember.js";
import { defineObjectMember } from "./objectMember.js";
import { checkOptions, type DefineLazyOptions, type Settings } from "./settings.js";

/**
 * Adds a lazy property, and returns `object`. On a class's prototype it is an instance member,
 * on a class a static member, and on anything else like a member of an object literal.
 */
export function defineLazy<T extends object, K extends PropertyKey, Value>(
  object: T,
  key: K,
  initializer: (this: T) => Value,
  options: DefineLazyOptions<T, Value> = {},
): T & Record<K, Value> {
  expectObject(object, "defineLazy: the first argument");
  const name = expectKey(key, "defineLazy: the key");
  expectFunction(initializer, "defineLazy: the initializer");
  defineMember(object, name, initializer as Initializer, checkOptions(options, "defineLazy", { set: "function" }));
  return object as T & Record<K, Value>;
}

export function defineMember(home: object, key: Key, initializer: Initializer, settings: Settings): void {
  const refuse = (reason: string): never => {
    throw new TypeError(`Cannot define lazy property "${String(key)}": ${reason}`);
  };
  if (!Object.isExtensible(home)) refuse("the object is frozen, sealed or not extensible");
  if (Object.getOwnPropertyDescriptor(home, key)?.configurable === false) refuse("it exists, and is not configurable");

  const isStatic = typeof home === "function";
  if (!isStatic && !isPrototype(home)) return defineObjectMember(home, key, initializer, settings);
  createClassMember({ name: key, static: isStatic }, initializer, settings).install(home);
}
