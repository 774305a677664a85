import type { Key } from "../helpers/types.js";

/** The object, then its prototypes. */
export function chainOf(object: object): object[] {
  const chain = [];
  for (let link: object | null = object; link; link = Object.getPrototypeOf(link) as object | null) chain.push(link);
  return chain;
}

/** Own and inherited keys, each once. Those of a base class come first, as its fields do. */
export function allKeys(object: object): Set<Key> {
  return new Set(chainOf(object).reverse().flatMap(Reflect.ownKeys));
}
