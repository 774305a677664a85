// Keeps the type of an object literal that has become the argument of a helper.

import { types as t } from "@babel/core";
import type { Original } from "../../lower/original.js";
import { isLazy } from "../../transform/member.js";
import { bare, descendants, isFunction, keyOf } from "../nodes.js";

/** These pass the type that is expected of them on to what they hold. */
const PASSES_ON = /^(?:(?:Parenthesized|Object|Array|Conditional|Logical)Expression|ObjectProperty|\w+Statement)$/;

const PRIMITIVE = /^(?:String|Numeric|Boolean|BigInt)Literal$/;

export class LiteralTypes {
  /** What has a literal type by `as const` or `readonly`, and would lose it in a getter or as a helper's argument. */
  readonly #constants: Set<t.Node>;
  /** The keys of the members that can be assigned. */
  readonly #assignable: Set<t.Node>;

  /** `helpers` are those that the script calls, by the name that it calls them. */
  constructor(
    private readonly original: Original,
    private readonly helpers: Map<string, string>,
    isWritable: boolean,
  ) {
    const values = original
      .nodes()
      .filter((node): node is t.ObjectProperty => t.isObjectProperty(node) && isLazy(node));
    this.#assignable = new Set(isWritable ? values.map(({ key }) => key) : []);
    this.#constants = findConstants(original);
  }

  /** Takes any node of the user's own, and returns what stands in its place. */
  keepType(node: t.Node, ancestors: readonly t.Node[]): t.Node {
    const { original } = this;
    // It cannot follow a helper's call, and the literal inside has its own by now.
    if (isAsConst(node) && !original.has(bare(node.expression))) return node.expression;
    const typed = this.#constants.has(node)
      ? t.tsAsExpression(node as t.Expression, t.tsTypeReference(t.identifier("const")))
      : (node as t.Expression);
    if (!t.isObjectExpression(node) || node.properties.every((member) => original.has(member))) return typed;

    // If an argument from which a type is inferred has a method, its getters that use `this` silently become `any`.
    const hasMethod = descendants(node, isFunction).some((inner) => isFunction(inner) && original.has(inner));
    const name = (): t.Identifier => t.identifier("literal");
    const literal =
      hasMethod && !isTypeExpected(ancestors, original)
        ? t.memberExpression(t.objectExpression([t.objectProperty(name(), typed)]), name())
        : typed;

    const keys = this.#addEmptySetters(node);
    if (keys.length === 0 || this.#replacesSetter(ancestors.at(-1))) return literal;
    this.helpers.set("_withoutEmptySetters", "withoutEmptySetters");
    return t.callExpression(t.identifier("_withoutEmptySetters"), [literal, t.valueToNode(keys)]);
  }

  /** Without a setter, TypeScript takes a getter for read-only. Returns their keys. */
  #addEmptySetters(literal: t.ObjectExpression): string[] {
    const keys: string[] = [];
    literal.properties = literal.properties.flatMap((member) => {
      const key = keyOf(member);
      if (!t.isObjectMethod(member) || !this.#assignable.has(member.key) || key === undefined) return member;
      keys.push(key);
      const copy = t.cloneNode(member.key, true, true);
      return [member, t.objectMethod("set", copy, [t.identifier("_")], t.blockStatement([]))];
    });
    return keys;
  }

  /** The other helpers would take an empty setter for the user's own, and keep it. */
  #replacesSetter(call: t.Node | undefined): boolean {
    return t.isCallExpression(call) && t.isIdentifier(call.callee) && this.helpers.get(call.callee.name) === "lazy";
  }
}

function findConstants(original: Original): Set<t.Node> {
  const found = new Set<t.Node>();
  const isPrimitive = (node: t.Node): boolean =>
    PRIMITIVE.test((t.isUnaryExpression(node, { operator: "-" }) ? node.argument : node).type) ||
    (t.isTemplateLiteral(node) && node.expressions.length === 0);

  function follow(node: t.Node, isLazyValue = false): void {
    const parts = original.childrenOf(node);
    if (t.isParenthesizedExpression(node)) return follow(parts[0], isLazyValue);
    if (t.isObjectProperty(node)) return follow(parts[1], isLazy(node));
    const hasParts = t.isObjectExpression(node) || t.isArrayExpression(node);
    if (isLazyValue ? hasParts || isPrimitive(node) || t.isTemplateLiteral(node) : hasParts && parts.some(isLazy))
      found.add(node);
    if (hasParts) for (const part of parts) follow(part);
  }

  for (const node of original.nodes()) {
    if (isAsConst(node)) follow(original.childrenOf(node).find((child) => !t.isTSType(child))!);
    const { readonly, typeAnnotation, value } = node as t.ClassProperty;
    if (isLazy(node) && readonly && !typeAnnotation && value && isPrimitive(value)) follow(value, true);
  }
  return found;
}

function isAsConst(node: t.Node): node is t.TSAsExpression | t.TSTypeAssertion {
  const type = (t.isTSAsExpression(node) || t.isTSTypeAssertion(node)) && node.typeAnnotation;
  return !!type && t.isTSTypeReference(type) && t.isIdentifier(type.typeName, { name: "const" });
}

function isTypeExpected(ancestors: readonly t.Node[], original: Original): boolean {
  for (const node of ancestors.toReversed()) {
    if ("returnType" in node && node.returnType) return true;
    if (t.isVariableDeclarator(node)) return !!(node.id as t.Identifier).typeAnnotation;
    if (t.isClassProperty(node) || t.isClassPrivateProperty(node)) return !!node.typeAnnotation;
    if (t.isDeclaration(node) || t.isClassBody(node)) return false;
    if (original.has(node) && !isFunction(node) && !isAsConst(node) && !PASSES_ON.test(node.type)) return true;
  }
  return false;
}
