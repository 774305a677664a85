import type { Class } from "./types.js";

/** Goes by descriptor: `constructor` may be a lazy property itself. */
export function isPrototype(object: object): boolean {
  return (
    (Object.getOwnPropertyDescriptor(object, "constructor")?.value as Partial<Class> | undefined)?.prototype === object
  );
}
