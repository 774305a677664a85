import type { Initializer } from "../helpers/types.js";
import { expectFunction, expectObject } from "./arguments.js";
import { defineObjectMember } from "./objectMember.js";
import { checkOptions, type LazyOptions } from "./settings.js";

/** The object that `lazyObject` makes from these initializers. */
export type LazyValues<Initializers> = {
  -readonly [K in keyof Initializers]: Initializers[K] extends () => infer Value ? Value : never;
};

/**
 * Infers `T`, and then asks only for functions. Given a signature, TypeScript would check a method
 * before it knows `this`; given `T` itself, it would take `() => 1` to return `1` and not a number.
 */
type Functions<T> = [T] extends [never] ? T : Record<keyof T, CallableFunction>;

/** An object with a lazy property for each function. In a method, `this` is the new object. */
export function lazyObject<Initializers extends object>(
  initializers: Functions<Initializers> & ThisType<LazyValues<Initializers>>,
  options: LazyOptions = {},
): LazyValues<Initializers> {
  expectObject(initializers, "lazyObject: the first argument");
  const settings = checkOptions(options, "lazyObject");
  const entries: Record<PropertyKey, unknown> = { ...initializers };
  const object = {};
  for (const key of Reflect.ownKeys(entries)) {
    expectFunction(entries[key], `lazyObject: the initializer of "${String(key)}"`);
    defineObjectMember(object, key, entries[key] as Initializer, settings);
  }
  return object as LazyValues<Initializers>;
}
