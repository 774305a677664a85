import { findDescriptor } from "./findDescriptor.js";
import type { Key } from "./types.js";

/** Gives a class's accessor attributes that its syntax cannot. */
export function restyleAccessor(home: object, key: Key, enumerable: boolean, configurable: boolean): void {
  const accessor = findDescriptor(home, key);
  if (accessor && (enumerable || !configurable))
    Object.defineProperty(home, key, Object.assign(accessor, { enumerable, configurable }));
}
