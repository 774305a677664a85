// Which value an expression stands for, through variables, imports and exports.

import type { NodePath, types as t } from "@babel/core";
import {
  bare,
  dottedName,
  hasOwnThis,
  isAccess,
  isFunction,
  isNamed,
  isStatic,
  isThis,
  keyOf,
  memoize,
  stringOf,
} from "../nodes.js";
import { ALL, ANY, looseName, moduleOf, resolve, runsCode, specifierIn, type Exports } from "./modules.js";
import { newValue, objectOf, valueFor, type Value } from "./values.js";

type Binding = NonNullable<ReturnType<NodePath["scope"]["getBinding"]>>;

/** The class or literal that `this` belongs to at some place. Nothing in a plain function. */
export function selfAt(at: NodePath): { owner: t.Node; isStatic: boolean } | undefined {
  const member = at.findParent(({ node }) => hasOwnThis(node));
  if (member?.parent.type === "ObjectExpression") return { owner: member.parent, isStatic: true };
  if (member?.parent.type === "ClassBody") return { owner: member.parentPath!.parent, isStatic: isStatic(member.node) };
}

/** The values in one file. */
export class FileValues {
  readonly module: string;
  readonly imports: Value[] = [];
  /** What a parameter or a computed lookup gives. */
  readonly unknown = newValue();

  constructor(
    readonly file: string,
    private readonly exports: Exports,
  ) {
    this.module = moduleOf(file);
  }

  of(wrapped: t.Node | null | undefined, at: NodePath): Value {
    const node = wrapped && bare(wrapped);
    const all = (nodes: t.Node[]): Value[] => nodes.map((inner) => this.of(inner, at));
    if (!node) return newValue();
    const source = specifierIn(node);
    if (source) return this.#import(source, "default");
    if (isAccess(node) && isNamed(node.object, "Symbol")) return newValue({ kind: "symbol" });
    if (isAccess(node)) return this.#property(node.object, keyOf(node), at);
    switch (node.type) {
      case "Identifier": {
        const binding = at.scope.getBinding(node.name);
        if (binding) return this.#variable(binding);
        const isBuiltIn = /^[A-Z]/.test(node.name) && (node.name in globalThis || node.name.endsWith("Element"));
        return isBuiltIn ? newValue({ kind: "built-in" }) : this.#property(undefined, node.name, at);
      }
      case "ThisExpression":
      case "Super": {
        const self = selfAt(at);
        return self ? objectOf(self.owner, self.isStatic) : this.unknown;
      }
      case "NewExpression":
        // A proxy stands in for any object.
        return newValue(isNamed(node.callee, "Proxy") ? {} : { kind: "instance", of: this.of(node.callee, at) });
      case "CallExpression": {
        const { callee, arguments: given } = node;
        if (/^Symbol(?:\.for)?$/.test(dottedName(callee))) return newValue({ kind: "symbol" });
        return newValue({ mayBe: all([callee, ...given.filter((argument) => !isThis(argument))]) });
      }
      case "AwaitExpression":
        return this.of(node.argument, at);
      case "ConditionalExpression":
        return newValue({ is: all([node.consequent, node.alternate]) });
      case "LogicalExpression":
        return newValue({ is: all([node.left, node.right]) });
      case "AssignmentExpression":
        return newValue({ is: all(node.operator === "=" ? [node.right] : [node.left, node.right]) });
      default:
        return valueFor(node);
    }
  }

  /** Notes what a node gives to a name. */
  note(at: NodePath): void {
    const { node, parent } = at;
    if (node.type === "Program")
      Object.assign(this.exports.of(this.module), {
        isRead: true,
        isEsm: node.sourceType === "module",
        runsCode: runsCode(node),
      });
    // What a script declares may be a global.
    if (node.type === "ClassDeclaration" && node.id && parent.type === "Program" && parent.sourceType === "script")
      this.exports.get(ANY, node.id.name).mayBe.push(valueFor(node));
    // These add to `imports`, whether or not their value is ever asked for.
    if (parent.type === "ImportDeclaration" && "local" in node) this.of(node.local, at);
    const source = node.type === "ExportAllDeclaration" ? node.source : specifierIn(node);
    if (source) this.#import(source, "default");

    if (node.type === "VariableDeclarator" && node.init) this.#assign(node.id, node.init, at);
    else if (node.type === "AssignmentExpression") this.#assign(bare(node.left), node.right, at);
    else if (node.type === "ObjectProperty" && parent.type === "ObjectPattern") {
      const { init } = at.parentPath?.parent as t.VariableDeclarator;
      this.of(node.value, at).is.push(this.#property(init ?? undefined, keyOf(node), at));
    } else if (node.type === "ObjectProperty" || node.type === "ClassProperty")
      this.exports.get(ANY, keyOf(node) ?? "").mayBe.push(this.of(node.value, at));
    else if (node.type === "ReturnStatement" || (parent.type === "ArrowFunctionExpression" && at.key === "body")) {
      const result = this.of(node.type === "ReturnStatement" ? node.argument : node, at);
      valueFor(at.getFunctionParent()?.node ?? node).mayBe.push(result);
    } else if (node.type === "ObjectMethod" || node.type === "ClassMethod")
      this.exports.get(ANY, keyOf(node) ?? "").mayBe.push(valueFor(node));
    else if (node.type === "ExportDefaultDeclaration") this.#export("default", this.of(node.declaration, at));
    else if (node.type === "TSExportAssignment") this.#export("default", this.of(node.expression, at));
    else if (node.type === "ExportAllDeclaration")
      this.exports.of(this.module).stars.push(resolve(node.source, this.file));
    else if (node.type === "ExportSpecifier") {
      const { source } = parent as t.ExportNamedDeclaration;
      this.#export(nameIn(node.exported), source ? this.#import(source, nameIn(node.local)) : this.of(node.local, at));
    } else if (parent.type === "ExportNamedDeclaration" && at.key === "declaration")
      for (const id of Object.values(at.getOuterBindingIdentifiers())) this.#export(id.name, this.of(id, at));
  }

  #assign(target: t.Node, value: t.Node, at: NodePath): void {
    const name = dottedName(target);
    if (name === "module.exports") {
      this.#export("default", this.of(value, at));
      for (const property of value.type === "ObjectExpression" ? value.properties : [])
        this.#export(keyOf(property) ?? "", this.of("value" in property ? property.value : property, at));
    } else if (/^(?:module\.)?exports\.[^.]+$/.test(name)) this.#export(keyOf(target) ?? "", this.of(value, at));
    else if (isAccess(target)) this.exports.get(ANY, keyOf(target) ?? "").mayBe.push(this.of(value, at));
    else if (at.scope.getBinding(name)) this.of(target, at).is.push(this.of(value, at));
  }

  readonly #variable = memoize(({ path: { node, parent }, identifier, constant }: Binding): Value => {
    const value = newValue();
    const name =
      node.type === "ImportSpecifier" ? nameIn(node.imported) : /Namespace/.test(node.type) ? ALL : "default";
    const source = parent.type === "ImportDeclaration" ? parent.source : specifierIn(node);
    if (source) value.is.push(this.#import(source, name));
    else if (isFunction(node) || node.type.startsWith("Class")) value.is.push(valueFor(node));
    else if (!constant || !isGivenByName(node, identifier)) value.is.push(this.unknown);
    return value;
  });

  /** Outside modules, a property is taken for any property of that name. */
  #property(object: t.Node | undefined, key: string | undefined, at: NodePath): Value {
    if (key === undefined) return this.unknown;
    const source = object && this.#sourceOf(bare(object), at);
    if (source) return this.#import(source, key);
    const owner = this.of(object, at);
    if (key === "prototype") return newValue({ kind: "instance", of: owner, mayBe: [owner] });
    return newValue({ mayBe: [owner.kind === "built-in" ? owner : this.exports.get(ANY, key)] });
  }

  /** The specifier of the module that an expression stands for. */
  #sourceOf(node: t.Node, at: NodePath): t.Node | undefined {
    const declared = node.type === "Identifier" ? at.scope.getBinding(node.name)?.path : undefined;
    if (declared?.isImportNamespaceSpecifier()) return (declared.parent as t.ImportDeclaration).source;
    const value = declared?.isVariableDeclarator() && declared.node.id.type === "Identifier" && declared.node.init;
    return specifierIn(value || (declared?.node ?? node));
  }

  #import(source: t.Node, name: string): Value {
    const value = this.exports.get(resolve(source, this.file), name);
    this.imports.push(value);
    return value;
  }

  #export(name: string, value: Value): void {
    const exported = this.exports.get(this.module, name);
    exported.is.push(value);
    this.exports.get(ANY, looseName(this.module, name)).is.push(exported);
    if (name === "default") this.exports.get(ANY, name).mayBe.push(exported);
  }
}

const nameIn = (node: t.Node): string => stringOf(node) ?? dottedName(node);

/** Whether a variable is declared as `id = value` or in `{ key: id }`. */
function isGivenByName(declaration: t.Node, id: t.Node): boolean {
  const pattern = declaration.type === "VariableDeclarator" && declaration.init ? declaration.id : declaration;
  if (pattern.type !== "ObjectPattern") return pattern === id && pattern !== declaration;
  return pattern.properties.some((property) => "value" in property && property.value === id);
}
