// The helpers keep every result, but nothing after a throw. So a result that `cacheIf` turns down
// is thrown past them, and caught in the getter.

import type { Initializer } from "../helpers/types.js";
import type { Settings } from "./settings.js";

class Unwanted {
  constructor(readonly value: unknown) {}
}

export function throwUnwanted(initializer: Initializer, { cacheIf }: Settings): Initializer {
  if (!cacheIf) return initializer;
  return function () {
    const value = initializer.call(this);
    if (cacheIf.call(this, value, this)) return value;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- an Error would collect a stack for nothing
    throw new Unwanted(value);
  };
}

export function catchUnwanted(get: Initializer, { cacheIf }: Settings): Initializer {
  if (!cacheIf) return get;
  return function () {
    try {
      return get.call(this);
    } catch (thrown) {
      if (thrown instanceof Unwanted) return thrown.value;
      throw thrown;
    }
  };
}
