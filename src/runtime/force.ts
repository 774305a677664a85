import { findDescriptor } from "../helpers/reflection.js";
import { expectKey, expectObject, type KeyOf } from "./arguments.js";
import { allKeys } from "./chain.js";
import { memberOf } from "./records.js";

/** Computes the named properties now, or else all the lazy ones, own and inherited. Returns `object`. */
export function force<T extends object>(object: T, ...keys: KeyOf<T>[]): T {
  expectObject(object, "force: the first argument");
  const names = keys.map((key) => expectKey(key, "force: a key"));
  const missing = names.find((key) => !findDescriptor(object, key));
  if (missing !== undefined) throw new TypeError(`Cannot force "${String(missing)}": there is no such public property`);

  for (const key of names.length > 0 ? names : computableKeys(object)) Reflect.get(object, key);
  return object;
}

/** A late member has nothing to compute. */
function computableKeys(object: object): PropertyKey[] {
  return [...allKeys(object)].filter((key) => {
    const member = memberOf(findDescriptor(object, key)?.get);
    return member && !member.options?.late;
  });
}
