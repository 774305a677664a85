// What inherits from what, in all the given files.
//
// Where the base is not named, as in `(Base) => class extends Base {}`, it may be any class or literal that is handed
// on as a value: in that file, in one that imports it, or in one that it imports.

import type { NodePath, types as t } from "@babel/core";
import { addTo, dottedName, isAccess, keyOf, memoize, placeOf, stringOf } from "../nodes.js";
import { lateStepsOf } from "./construction.js";
import type { FileValues } from "./names.js";
import { definitionsOf, isHolder, reach, valueFor, type Value } from "./values.js";

interface Link {
  base: Value;
  file: FileValues;
  /** What the base is meant to be, if only one of them makes sense. */
  kind?: "class" | "literal";
  place: string;
  /** The classes and literals that the base may be. */
  holders?: Value[];
}

export class Lineage {
  readonly #links: Link[] = [];
  readonly #bases = new Map<Value, Link[]>();
  readonly #relinked: { heir: Value; link: Link }[] = [];
  /** The classes whose construction may read a getter. */
  readonly #busy = new Set<Value>();
  readonly #handedOn = new Map<FileValues, Value[]>();
  readonly #heirs = new Map<Value, string>();

  note(at: NodePath, values: FileValues): void {
    const { node, parent } = at;
    const link = (base: t.Node | undefined, kind?: Link["kind"]): Link => {
      this.#links.push({ base: values.of(base, at), file: values, kind, place: placeOf(values.file, node) });
      return this.#links[this.#links.length - 1];
    };
    const relink = (heir: t.Node, base: t.Node | undefined, kind?: Link["kind"]): unknown =>
      base?.type !== "NullLiteral" && this.#relinked.push({ heir: values.of(heir, at), link: link(base, kind) });

    if (node.type === "Program") this.#handedOn.set(values, []);
    else if (isHandedOn(at)) addTo(this.#handedOn, values, values.of(node, at));

    if (at.isClass()) {
      if (at.node.superClass) addTo(this.#bases, valueFor(node), link(at.node.superClass, "class"));
      // A decorator can put a subclass in its place.
      if (at.node.decorators?.length) link(node, "class");
      if (lateStepsOf(at.node, false).length > 0) this.#busy.add(valueFor(node));
    } else if (node.type === "AssignmentExpression" && isAccess(node.left)) {
      if (keyOf(node.left) === "__proto__") relink(node.left.object, node.right);
      if (keyOf(node.left) === "prototype") link(node.right, "literal");
    } else if (node.type === "ObjectProperty" && keyOf(node) === "__proto__") relink(parent, node.value, "literal");
    else if (node.type === "CallExpression") {
      const [, method = ""] = /^(?:Object|Reflect)\.(\w+)$/.exec(dottedName(node.callee)) ?? [];
      const [first, second] = node.arguments;
      const hasKey = stringOf(second) !== undefined;
      if (method === "setPrototypeOf") relink(first, second);
      // A receiver stands where an heir would. The trap of a proxy, whose key varies, is no such case.
      if (method === "get" && node.arguments.length > 2 && hasKey) link(first);
      // A getter that is copied is read on another object, as if by an heir. A trap only passes the question on.
      const copies = method.startsWith("getOwnPropertyDescriptor") && !hasKey && !isInMember(at, method);
      if (method === "create" || copies) link(first, "literal");
    }
  }

  /** To be called once every file has been noted, and before any question. */
  complete(): void {
    const importers = new Map<string | undefined, FileValues[]>();
    const byModule = new Map<string | undefined, FileValues[]>();
    const importsOf = memoize((file: FileValues) => reach(file.imports, ({ is }) => is).map(({ module }) => module));
    for (const file of this.#handedOn.keys()) {
      addTo(byModule, file.module, file);
      for (const module of new Set(importsOf(file))) addTo(importers, module, file);
    }
    const handedOnIn = memoize((file: FileValues) =>
      reach(this.#handedOn.get(file) ?? [], ({ is }) => is).filter(isHolder),
    );
    const importersOf = ({ module }: FileValues): FileValues[] => importers.get(module) ?? [];
    const handedOnNear = memoize((file: FileValues) => {
      const imported = importsOf(file).flatMap((module) => byModule.get(module) ?? []);
      const neighbours = new Set([file, ...importersOf(file), ...imported]);
      // Nearly every literal is handed on, so those of distant files would all count.
      const classes = reach([file], importersOf)
        .flatMap(handedOnIn)
        .filter(({ kind }) => kind === "class");
      return [...new Set([...classes, ...[...neighbours].flatMap(handedOnIn)])];
    });

    for (const { heir, link } of this.#relinked)
      for (const named of [heir, ...heir.mayBe].flatMap(definitionsOf)) addTo(this.#bases, named, link);
    for (const link of this.#links) {
      const { base, file, kind, place } = link;
      const possible = reach([base], ({ is, mayBe }) => [...is, ...mayBe]);
      const isOpen = (kind === "literal" ? definitionsOf(base) : possible).includes(file.unknown);
      const holders = [...possible.filter(isHolder), ...(isOpen ? handedOnNear(file) : [])];
      link.holders = holders.filter((value) => !kind || value.kind === kind || definitionsOf(base).includes(value));
      for (const holder of link.holders)
        if (!this.#heirs.has(holder) || definitionsOf(base).includes(holder)) this.#heirs.set(holder, place);
    }
  }

  /** A place where something may come to inherit from a class or literal. */
  heirOf(holder: Value): string | undefined {
    return this.#heirs.get(holder);
  }

  /** Whether an instance or literal is given a prototype by hand, and so may be of any class. */
  isRelinked(object: Value): boolean {
    return object.kind !== "class" && this.#bases.has(object);
  }

  /** Whether one `this` may belong to both. */
  areRelated(one: Value, other: Value): boolean {
    return this.#ancestry(one).has(other) || this.#ancestry(other).has(one);
  }

  /** What all the classes that a class extends are, as far as they are known. */
  basesOf(holder: Value): { isUnknown: boolean; isBuiltIn: boolean; isBusy: boolean } {
    const direct = (heir: Value): Value[] => (this.#bases.get(heir) ?? []).flatMap(({ base }) => definitionsOf(base));
    const bases = reach(direct(holder), direct);
    return {
      isUnknown: bases.some(({ kind }) => !kind || kind === "function" || kind === "instance"),
      isBuiltIn: bases.some(({ kind }) => kind === "built-in"),
      isBusy: bases.some((base) => this.#busy.has(base)),
    };
  }

  readonly #ancestry = memoize(
    (holder: Value) =>
      new Set(reach([holder], (heir) => (this.#bases.get(heir) ?? []).flatMap(({ holders = [] }) => holders))),
  );
}

function isInMember(at: NodePath, key: string): boolean {
  return Boolean(at.findParent((outer) => (outer.isProperty() || outer.isMethod()) && keyOf(outer.node) === key));
}

/** Whether an expression's value goes where it cannot be followed by name. */
function isHandedOn({ listKey, key, parent }: NodePath): boolean {
  if (listKey === "arguments" || listKey === "elements" || key === "value") return true;
  if (key === "object") return keyOf(parent) === "then";
  if (parent.type === "AssignmentExpression") return key === "right" && isAccess(parent.left);
  return /^(?:ReturnStatement|ArrowFunctionExpression|AssignmentPattern)$/.test(parent.type);
}
