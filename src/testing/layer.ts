// Reads the object that the user hands to `given`, without running any of it.

import { guardPlainValue } from "./plainValue.js";
import { hasOwnSetter, initializerOf, isLazyGetter } from "./records.js";

export type Key = string | symbol;

/** Computes a variable for a test. `this` holds that test's variables. */
type Initializer = (this: object, test: object) => unknown;

/** What a first `given` call and all its overrides have in common. */
export interface Family {
  /** The first call's variables. They need no hook, so a module may export them to many files. */
  base?: Layer;
  /** Every name that any of the calls defines. */
  keys: Set<Key>;
}

/** The variables of one `given` call. */
export interface Layer {
  family: Family;
  /** The call whose result this one was given. */
  outer?: Layer;
  definitions: object;
  initializers: Map<Key, Initializer>;
}

export function createLayer({ family, layer: outer }: { family: Family; layer?: Layer }, definitions: object): Layer {
  const initializers = new Map<Key, Initializer>();
  for (const key of Reflect.ownKeys(definitions)) {
    const descriptor = Object.getOwnPropertyDescriptor(definitions, key) as PropertyDescriptor;
    const isBookkeeping = typeof key === "symbol" && !descriptor.enumerable && "value" in descriptor;
    if (isBookkeeping) continue;
    initializers.set(key, readDefinition(definitions, key, descriptor));
    family.keys.add(key);
  }
  return { family, outer, definitions, initializers };
}

export function withOuter(layer: Layer): Layer[] {
  return layer.outer ? [...withOuter(layer.outer), layer] : [layer];
}

function readDefinition(definitions: object, key: Key, { get, set, value }: PropertyDescriptor): Initializer {
  if (hasOwnSetter({ get, set })) {
    throw new TypeError(`Variable "${String(key)}" cannot have a setter: an assignment redefines the variable`);
  }
  if (!get) return guardPlainValue(key, value);

  const initializer = isLazyGetter(get) ? initializerOf(definitions, key) : get;
  if (!initializer) {
    throw new TypeError(`Lazy property "${String(key)}" has a value already, so given() cannot compute it anew`);
  }
  return initializer;
}
