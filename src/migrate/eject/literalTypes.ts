// Keeps the type of an object literal that has become the argument of a helper.

import { types as t } from "@babel/core";
import { bare, childrenOf, descendants, isFunction, isNew, keyOf } from "../nodes.js";

/** Without a setter, TypeScript takes a getter for read-only. So a literal gets empty ones, and this takes them away. */
export const DROP_SETTERS = {
  name: "_withoutEmptySetters",
  code: `function _withoutEmptySetters<T>(literal: T, keys: string[]): T {
    for (const key of keys)
      if (Object.getOwnPropertyDescriptor(literal, key)?.set) Object.defineProperty(literal, key, { set: undefined as never });
    return literal;
  }`,
};

/** These pass the type that is expected of them on to what they hold. */
const PASSES_ON = /^(?:(?:Parenthesized|Object|Array|Conditional|Logical)Expression|ObjectProperty|\w+Statement)$/;

const PRIMITIVE = /^(?:String|Numeric|Boolean|BigInt)Literal$/;
const idOf = ({ type, start, end }: t.Node): string => `${type} ${start} ${end}`;

/** What has a literal type by `as const` or `readonly`, and would lose it in a getter or as a helper's argument. */
export function findConstants(nodes: readonly t.Node[]): Set<string> {
  const found = new Set<string>();
  const isPrimitive = (node: t.Node): boolean =>
    PRIMITIVE.test((t.isUnaryExpression(node, { operator: "-" }) ? node.argument : node).type) ||
    (t.isTemplateLiteral(node) && node.expressions.length === 0);

  function follow(node: t.Node, isLazy = false): void {
    if (t.isParenthesizedExpression(node)) return follow(node.expression, isLazy);
    if (t.isObjectProperty(node)) return follow(node.value, "lazy" in node);
    const parts = t.isObjectExpression(node) || t.isArrayExpression(node) ? childrenOf(node) : undefined;
    if (isLazy ? parts || isPrimitive(node) || t.isTemplateLiteral(node) : parts?.some((part) => "lazy" in part))
      found.add(idOf(node));
    for (const part of parts ?? []) follow(part);
  }

  for (const node of nodes) {
    if (isAsConst(node)) follow(node.expression);
    const { readonly, typeAnnotation, value } = node as t.ClassProperty;
    if ("lazy" in node && readonly && !typeAnnotation && value && isPrimitive(value)) follow(value, true);
  }
  return found;
}

/** Takes any node of the user's own, and returns what stands in its place. `assignable` is where value forms have their keys. */
export function typeLiteral(
  node: t.Node,
  ancestors: readonly t.Node[],
  assignable: ReadonlySet<unknown>,
  constants: ReadonlySet<string>,
): t.Node {
  // It cannot follow a helper's call, and the literal inside has its own by now.
  if (isAsConst(node) && isNew(bare(node.expression))) return node.expression;
  const typed = constants.has(idOf(node))
    ? t.tsAsExpression(node as t.Expression, t.tsTypeReference(t.identifier("const")))
    : (node as t.Expression);
  if (!t.isObjectExpression(node) || !node.properties.some(isNew)) return typed;

  const keys: t.StringLiteral[] = [];
  node.properties = node.properties.flatMap((member) => {
    const key = keyOf(member);
    if (!t.isObjectMethod(member) || !assignable.has(member.key.start) || key === undefined) return member;
    keys.push(t.stringLiteral(key));
    return [
      member,
      t.objectMethod("set", t.cloneNode(member.key, true, true), [t.identifier("_")], t.blockStatement([])),
    ];
  });

  // If an argument from which a type is inferred has a method, its getters that use `this` silently become `any`.
  const hasMethod = descendants(node, isFunction).some((inner) => isFunction(inner) && !isNew(inner));
  const name = (): t.Identifier => t.identifier("literal");
  const literal =
    hasMethod && !isTypeExpected(ancestors)
      ? t.memberExpression(t.objectExpression([t.objectProperty(name(), typed)]), name())
      : typed;
  if (keys.length === 0) return literal;
  return t.callExpression(t.identifier(DROP_SETTERS.name), [literal, t.arrayExpression(keys)]);
}

function isAsConst(node: t.Node): node is t.TSAsExpression | t.TSTypeAssertion {
  const type = (t.isTSAsExpression(node) || t.isTSTypeAssertion(node)) && node.typeAnnotation;
  return !!type && t.isTSTypeReference(type) && t.isIdentifier(type.typeName, { name: "const" });
}

function isTypeExpected(ancestors: readonly t.Node[]): boolean {
  for (const node of ancestors.toReversed()) {
    if ("returnType" in node && node.returnType) return true;
    if (t.isVariableDeclarator(node)) return !!(node.id as t.Identifier).typeAnnotation;
    if (t.isClassProperty(node) || t.isClassPrivateProperty(node)) return !!node.typeAnnotation;
    if (t.isDeclaration(node) || t.isClassBody(node)) return false;
    if (!isNew(node) && !isFunction(node) && !isAsConst(node) && !PASSES_ON.test(node.type)) return true;
  }
  return false;
}
