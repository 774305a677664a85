// The classes, literals, functions and symbols of the given files, and what stands for them.
// A value does not hold its file's tree, so that can be freed once it has been noted.

import type { types as t } from "@babel/core";
import { isFunction, memoize } from "../nodes.js";
import { readHelper, type Helper } from "./helper.js";

export interface Value {
  /** Only a definition has one. */
  kind?: "class" | "literal" | "instance" | "function" | "symbol" | "built-in";
  /** For an instance or a prototype, its class. */
  of?: Value;
  /** What a name was declared, assigned or imported as. */
  is: Value[];
  /** What it may be as well, such as an argument of the call that gave it. */
  mayBe: Value[];
  /** For an export, the module that has it. */
  module?: string;
  helper?: Helper;
}

export const newValue = (fields?: Partial<Value>): Value => ({ is: [], mayBe: [], ...fields });

export const isHolder = ({ kind }: Value): boolean => kind === "class" || kind === "literal";

/** All that `next` leads to from some items, with those items. */
export function reach<Item>(items: Iterable<Item>, next: (item: Item) => Iterable<Item>): Item[] {
  const found = new Set(items);
  for (const item of found) for (const other of next(item)) found.add(other);
  return [...found];
}

/** What a value is in the end. One without a `kind` is unknown. */
export const definitionsOf = memoize((value: Value) => {
  const ends = reach([value], ({ is }) => is).filter(({ is }) => is.length === 0);
  // A name that is exported on from an unknown module leads only back to itself.
  return ends.length > 0 ? ends : [newValue()];
});

/** One value for each definition and each variable. */
export const valueFor = memoize((node: t.Node): Value => {
  if (isFunction(node)) return newValue({ kind: "function", helper: readHelper(node) });
  if (node.type === "ObjectExpression") return newValue({ kind: "literal" });
  return newValue(node.type === "ClassDeclaration" || node.type === "ClassExpression" ? { kind: "class" } : {});
});

/** A class or literal itself, or else an instance of the class. */
export function objectOf(owner: t.Node, isItself: boolean): Value {
  return isItself ? valueFor(owner) : newValue({ kind: "instance", of: valueFor(owner) });
}
