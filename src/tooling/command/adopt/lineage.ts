// Which classes and literals something may inherit from. It goes by names, across all files, and errs towards yes.

import type { types as t } from "@babel/core";
import { addTo, bare, dottedName, isAccess, keyOf, stringOf, type Owner } from "../nodes.js";

/** A class or literal. It holds no syntax, so that trees can be freed. */
export interface Holder {
  isDerived: boolean;
}

type Name = string | Holder;

/** Stands for whatever is passed to any function, such as a mixin. */
const ANY_ARGUMENT = "(argument)";

const PROTOTYPE_ARGUMENT: Record<string, number> = { create: 0, getOwnPropertyDescriptors: 0, setPrototypeOf: 1 };

export class Lineage {
  readonly #holders = new WeakMap<t.Node, Holder>();
  readonly #meanings = new Map<Name, Name[]>([["default", ["exports"]]]);
  readonly #parents = new Set<Name>();
  #isComplete = false;

  holderOf(owner: Owner): Holder {
    const holder = this.#holders.get(owner) ?? {
      isDerived:
        owner.type === "ObjectExpression"
          ? owner.properties.some((property) => property.type === "SpreadElement" || keyOf(property) === "__proto__")
          : Boolean(owner.superClass),
    };
    this.#holders.set(owner, holder);
    return holder;
  }

  /** To be asked once every file has been noted. */
  isInherited(holder: Holder): boolean {
    if (!this.#isComplete)
      for (const name of this.#parents)
        for (const meaning of this.#meanings.get(name) ?? []) this.#parents.add(meaning);
    this.#isComplete = true;
    return this.#parents.has(holder);
  }

  noteParent(name: Name): void {
    this.#parents.add(name);
  }

  /** `within` is the function that holds `node`. */
  note(node: t.Node, within: t.Function | undefined): void {
    switch (node.type) {
      case "ClassDeclaration":
      case "ClassExpression":
        if (node.id) this.#alias(node.id.name, node);
        // A decorator can put a subclass in its place.
        if (node.decorators?.length) this.#inherit(node);
        if (node.superClass) this.#inherit(node.superClass);
        if (node.superClass && within?.params.length) this.noteParent(ANY_ARGUMENT);
        return;
      case "VariableDeclarator":
        return this.#alias(dottedName(node.id), node.init);
      case "AssignmentExpression":
      case "ObjectProperty":
      case "ClassProperty": {
        const [name, value] =
          node.type === "AssignmentExpression"
            ? [keyOf(node.left) ?? dottedName(node.left), node.right]
            : [keyOf(node), node.value];
        if (name === "prototype" || name === "__proto__") return this.#inherit(value);
        // In a pattern, the name on the right stands for the key.
        if (name && value?.type === "Identifier" && value.name !== name) addTo(this.#meanings, value.name, name);
        return this.#alias(name, value);
      }
      case "ImportSpecifier":
        return addTo(this.#meanings, node.local.name, stringOf(node.imported) ?? dottedName(node.imported));
      case "ImportDefaultSpecifier":
      case "TSImportEqualsDeclaration":
        return addTo(this.#meanings, ("local" in node ? node.local : node.id).name, "default");
      case "ExportSpecifier":
        return this.#alias(stringOf(node.exported) ?? dottedName(node.exported), node.local);
      case "ExportDefaultDeclaration":
        return this.#alias("default", node.declaration);
      case "TSExportAssignment":
        return this.#alias("default", node.expression);
      case "CallExpression": {
        const [, method = ""] = /^(?:Object|Reflect)\.(\w+)$/.exec(dottedName(node.callee)) ?? [];
        if (Object.hasOwn(PROTOTYPE_ARGUMENT, method)) this.#inherit(node.arguments[PROTOTYPE_ARGUMENT[method]]);
        for (const argument of node.arguments)
          if (/^(?:[A-Z]|\?$)/.test(dottedName(argument))) this.#alias(ANY_ARGUMENT, argument);
        return;
      }
      case "ReturnStatement":
        if (within && "id" in within && within.id) this.#alias(within.id.name, node.argument);
    }
  }

  #alias(name: string | undefined, value: t.Node | null | undefined): void {
    if (name !== undefined) for (const meaning of this.#namesIn(value)) addTo(this.#meanings, name, meaning);
  }

  #inherit(value: t.Node | null | undefined): void {
    for (const name of this.#namesIn(value)) this.noteParent(name);
  }

  #namesIn(wrapped: t.Node | null | undefined): Name[] {
    const node = wrapped && bare(wrapped);
    const inAll = (nodes: t.Node[]): Name[] => nodes.flatMap((inner) => this.#namesIn(inner));
    if (!node) return [];
    if (isAccess(node)) return [keyOf(node) ?? dottedName(node.object)];
    switch (node.type) {
      case "Identifier":
        return [node.name];
      case "ClassDeclaration":
      case "ClassExpression":
      case "ObjectExpression":
        return [this.holderOf(node)];
      case "CallExpression":
        return dottedName(node.callee) === "require" ? ["default"] : inAll([node.callee, ...node.arguments]);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return inAll(node.body.type === "BlockStatement" ? node.body.body.slice(-1) : [node.body]);
      case "ReturnStatement":
        return this.#namesIn(node.argument);
      case "ConditionalExpression":
        return inAll([node.consequent, node.alternate]);
      case "LogicalExpression":
      case "AssignmentExpression":
        return inAll([node.left, node.right]);
      default:
        return [];
    }
  }
}
