// Which classes and literals something may inherit from. It goes by names, across all files, and errs towards yes.

import { types as t } from "@babel/core";
import { addTo, bare, dottedName, isAccess, isFunction, keyOf, stringOf, type Owner } from "../nodes.js";

/** A class or literal. It holds no syntax, so that trees can be freed. */
export interface Holder {
  kind: Kind;
  isDerived: boolean;
}

type Kind = "class" | "literal";
type Name = string | Holder;

/** What a parameter, `this` or a computed lookup stands for. If that has an heir, anything of its kind may. */
const ANYTHING = "(anything)";

export class Lineage {
  /** Whether some class gets members from another without `extends`, so that any two may be related. */
  isLinkedByHand = false;
  readonly #holders = new WeakMap<t.Node, Holder>();
  readonly #meanings = new Map<Name, Name[]>([["default", ["exports"]]]);
  readonly #parents = { class: new Set<Name>(), literal: new Set<Name>() };
  #isComplete = false;

  holderOf(owner: Owner): Holder {
    const holder = this.#holders.get(owner) ?? {
      kind: owner.type === "ObjectExpression" ? "literal" : "class",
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
    const sets = Object.values(this.#parents);
    if (!this.#isComplete)
      for (const parents of sets)
        for (const name of parents) for (const meaning of this.#meanings.get(name) ?? []) parents.add(meaning);
    this.#isComplete = true;
    return this.#parents[holder.kind].has(ANYTHING) || sets.some((parents) => parents.has(holder));
  }

  noteSuperclass(name: string): void {
    this.#parents.class.add(name);
  }

  /** `within` is the function that holds `node`. */
  note(node: t.Node, within: t.Function | undefined): void {
    const given = isFunction(node) ? node.params : node.type === "ForOfStatement" ? [node.left] : [];
    for (const pattern of node.type === "ArrayPattern" ? [node] : given)
      for (const name in t.getBindingIdentifiers(pattern)) addTo(this.#meanings, name, ANYTHING);

    switch (node.type) {
      case "ClassDeclaration":
      case "ClassExpression":
        if (node.id) this.#alias(node.id.name, node);
        // A decorator can put a subclass in its place.
        if (node.decorators?.length) this.#inherit("class", node);
        return this.#inherit("class", node.superClass);
      case "VariableDeclarator":
        return this.#alias(dottedName(node.id), node.init);
      case "AssignmentExpression":
      case "ObjectProperty":
      case "ClassProperty": {
        const [name, value] =
          node.type === "AssignmentExpression"
            ? [keyOf(node.left) ?? dottedName(node.left), node.right]
            : [keyOf(node), node.value];
        if (name === "__proto__" && node.type === "AssignmentExpression") return this.#link(value);
        if (name === "prototype" || name === "__proto__") return this.#inherit("literal", value);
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
        const [first, second] = node.arguments;
        if (method === "create") this.#inherit("literal", first);
        // A receiver stands where an heir would. The trap of a proxy, whose key varies, is no such case.
        if (method === "get" && node.arguments.length > 2 && stringOf(second) !== undefined) this.#link(first);
        if (method === "setPrototypeOf") this.#link(second);
        // A getter that is moved is read on another object, as if by an heir.
        if (method.startsWith("getOwnPropertyDescriptor") && stringOf(second) === undefined)
          this.#link(first, ["literal"]);
        return;
      }
      case "ReturnStatement":
        if (within && "id" in within && within.id) this.#alias(within.id.name, node.argument);
    }
  }

  #alias(name: string | undefined, value: t.Node | null | undefined): void {
    if (name !== undefined) for (const meaning of this.#namesIn(value)) addTo(this.#meanings, name, meaning);
  }

  #inherit(kind: Kind, value: t.Node | null | undefined): void {
    for (const name of this.#namesIn(value)) this.#parents[kind].add(name);
  }

  #link(value: t.Node | null | undefined, kinds: Kind[] = ["class", "literal"]): void {
    if (value && keyOf(bare(value)) === "prototype") this.isLinkedByHand = true;
    else for (const kind of kinds) this.#inherit(kind, value);
  }

  #namesIn(wrapped: t.Node | null | undefined): Name[] {
    const node = wrapped && bare(wrapped);
    const inAll = (nodes: t.Node[]): Name[] => nodes.flatMap((inner) => this.#namesIn(inner));
    if (!node) return [];
    if (isAccess(node)) return [keyOf(node) ?? ANYTHING];
    switch (node.type) {
      case "ThisExpression":
        return [ANYTHING];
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
      case "AwaitExpression":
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
