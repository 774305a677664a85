// The ways in which a converted getter can behave differently, by the names that `--allow` takes.

export const DIFFERENCES = {
  empty: "an empty result is kept",
  enumerable: "keys and JSON change",
  "key-order": "the key keeps its place",
  "read-only": "it cannot be assigned after a read",
  assignable: "it can be assigned before a read",
  setter: "its setter stays after a read",
  reflection: "other code inspects, redefines or deletes the property",
  subclass: "subclasses share one value",
  prototype: "an object inherits from the literal",
  proxy: "a proxy or copy of the literal cannot read it",
  override: "it no longer hides, or gives way to, a property of the same name",
  field: "other code may reach the backing field",
  setup: "a read during construction is kept",
  cycle: "it may be read while it computes",
  decorator: "a decorator may read it too early",
  throw: "the property survives an error",
  "function-name": "a function gets another name",
  type: "its type may change",
  helper: "the --via function is unknown, or does more",
  unread: "a file could not be read",
} as const;

export type DifferenceName = keyof typeof DIFFERENCES;

export function isDifferenceName(name: string): name is DifferenceName {
  return Object.hasOwn(DIFFERENCES, name);
}
