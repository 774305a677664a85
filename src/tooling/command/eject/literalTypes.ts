// Keeps the type of an object literal that has become the argument of a helper.

import { types as t } from "@babel/core";
import { descendants, isFunction, isNew, keyOf } from "../nodes.js";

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

/** Takes any node of the user's own, and returns what stands in its place. `assignable` is where value forms have their keys. */
export function typeLiteral(node: t.Node, ancestors: readonly t.Node[], assignable: ReadonlySet<unknown>): t.Node {
  if (isAsConst(node) && isNew(node.expression)) return moveInside(node);
  if (!t.isObjectExpression(node) || !node.properties.some(isNew)) return node;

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
      ? t.memberExpression(t.objectExpression([t.objectProperty(name(), node)]), name())
      : node;
  if (keys.length === 0) return literal;
  return t.callExpression(t.identifier(DROP_SETTERS.name), [literal, t.arrayExpression(keys)]);
}

function isAsConst(node: t.Node): node is t.TSAsExpression {
  const type = t.isTSAsExpression(node) && node.typeAnnotation;
  return !!type && t.isTSTypeReference(type) && t.isIdentifier(type.typeName, { name: "const" });
}

/** `as const` can only follow the literal itself. */
function moveInside(cast: t.TSAsExpression): t.Node {
  const { expression } = cast;
  const literal = descendants(expression).find((node) => t.isObjectExpression(node) && !isNew(node));
  for (const holder of [expression, ...descendants(expression, (node) => !isNew(node))]) {
    if (t.isCallExpression(holder) && holder.arguments[0] === literal) holder.arguments[0] = cast;
    else if (t.isObjectProperty(holder) && holder.value === literal) holder.value = cast;
    else continue;
    cast.expression = literal as t.Expression;
    return expression;
  }
  return cast;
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
