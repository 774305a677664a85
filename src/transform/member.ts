// What object literals and classes have in common: reading a lazy member, and building its parts.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import { resolveOptions, type Kind, type MemberOptions } from "../options.js";
import type { Output } from "./output.js";

export type LazyNode =
  t.ObjectProperty | t.ObjectMethod | t.ClassProperty | t.ClassPrivateProperty | t.ClassMethod | t.ClassPrivateMethod;

/** `t.cloneNode` keeps only the mark in `extra`. */
export function isLazy(node: t.Node): node is LazyNode & { lazy: true } {
  return (node as { lazy?: boolean }).lazy === true || node.extra?.lazy === true;
}

export function isGetterForm(node: LazyNode): node is Extract<LazyNode, t.Function> {
  return "params" in node;
}

/** The key of a member as a string, where that is known before the program runs. */
export function knownKey(node: t.Node): string | undefined {
  if (!("key" in node)) return;
  const { key } = node;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  if (key.type === "BigIntLiteral") return String(BigInt(key.value));
  if (key.type === "PrivateName") return `#${key.id.name}`;
  if (key.type === "Identifier" && !("computed" in node && node.computed)) return key.name;
}

/** Whether `key` may turn out to be one of `keys`, where `undefined` stands for a computed key. */
export function mayHold(keys: ReadonlySet<string | undefined>, key: string | undefined): boolean {
  return key === undefined ? keys.size > 0 : keys.has(key) || keys.has(undefined);
}

export function attributesOf(node: LazyNode, options: Required<MemberOptions>): Attributes {
  const isReadOnly = isGetterForm(node) || ("readonly" in node && node.readonly === true);
  const { configurable, enumerable } = options;
  const attributes: Attributes = { configurable, enumerable, writable: !isReadOnly && options.writable };
  if (options.cache === "getter") attributes.cache = "getter";
  return attributes;
}

export function isDefault(attributes: Attributes, kind: Kind): boolean {
  const defaults = resolveOptions({}, kind) as Record<string, unknown>;
  return Object.entries(attributes).every(([name, value]) => defaults[name] === value);
}

export function isRetried(node: LazyNode, options: Required<MemberOptions>): boolean {
  return options.retry && isGetterForm(node) && Boolean(node.async);
}

/** The member's value, as an expression that shares `this` and `super` with the getter around it. */
export function initializerOf(output: Output, node: LazyNode, key: () => t.Expression): t.Expression {
  const { t } = output;
  if (isGetterForm(node)) {
    return t.callExpression(locateAt(node, t.arrowFunctionExpression([], node.body, node.async)), []);
  }
  const value = node.value as t.Expression;
  return isAnonymousFunction(output, value) ? namedBy(output, key(), value) : value;
}

/** The same, as the body of a function that is not `async`. */
export function getterBodyOf(output: Output, node: LazyNode, key: () => t.Expression): t.BlockStatement {
  const { t } = output;
  if (isGetterForm(node) && !node.async) return node.body;
  const code = isGetterForm(node) ? node.body : (node.value as t.Expression);
  // With a location, coverage tools count the initializer as a statement.
  return locateAt(code, t.blockStatement([locateAt(code, t.returnStatement(initializerOf(output, node, key)))]));
}

/** `{ [key]: value }[key]`, in which a function or class infers its name as it would have without `lazy`. */
function namedBy({ t }: Output, key: t.Expression, value: t.Expression): t.Expression {
  const isComputed = !t.isStringLiteral(key) || key.value === "__proto__";
  return t.memberExpression(t.objectExpression([t.objectProperty(key, value, isComputed)]), t.cloneNode(key), true);
}

export function locateAt<T extends t.Node>(original: t.Node, node: T): T {
  node.loc = original.loc;
  return node;
}

function isAnonymousFunction(output: Output, node: t.Node): boolean {
  const { t } = output;
  if (isTransparentWrapper(node)) return isAnonymousFunction(output, node.expression);
  // `lowerClass` has named the classes that have lazy members.
  return t.isArrowFunctionExpression(node) || ((t.isFunctionExpression(node) || t.isClassExpression(node)) && !node.id);
}

/** Parentheses and type casts, which leave no trace at run time. */
export function isTransparentWrapper(node: t.Node): node is t.Node & { expression: t.Expression } {
  return /^(?:ParenthesizedExpression|TypeCastExpression|TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion)$/.test(
    node.type,
  );
}

/** Whether `test` holds for a node that shares its `this` with `root`, or without `intoArrows` its function. */
function someInSameFunction(output: Output, root: t.Node, test: (node: t.Node) => boolean, intoArrows = true): boolean {
  const { t } = output;
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    const isBoundary =
      (t.isFunction(node) && !(intoArrows && t.isArrowFunctionExpression(node))) ||
      t.isStaticBlock(node) ||
      /^Class\w*Property$/.test(node.type);
    for (const field of t.VISITOR_KEYS[node.type]) {
      if (isBoundary && field !== "key" && field !== "decorators") continue;
      const children = node[field as keyof t.Node] as unknown as t.Node | null | (t.Node | null)[];
      for (const child of Array.isArray(children) ? children : [children]) if (child) pending.push(child);
    }
  }
  return false;
}

/** Whether code needs more of its method than `this`, and so cannot move into a plain function. */
export function needsItsMethod(output: Output, code: t.Node): boolean {
  const isDirectEval = (node: t.Node): boolean =>
    node.type === "CallExpression" && output.t.isIdentifier(node.callee, { name: "eval" });
  return someInSameFunction(output, code, (node) => node.type === "Super" || isNewTarget(node) || isDirectEval(node));
}

export function awaitsOrYields(output: Output, code: t.Node): boolean {
  return someInSameFunction(output, code, ({ type }) => /^(?:Await|Yield)Expression$/.test(type), false);
}

/** For code that is about to move into a getter, where `new.target` would be `undefined`. */
export function replaceNewTarget(output: Output, code: t.Node, name: () => string): void {
  someInSameFunction(output, code, (node) => {
    if (isNewTarget(node)) Object.assign(node, output.t.identifier(name()));
    return false;
  });
}

function isNewTarget(node: t.Node): boolean {
  return node.type === "MetaProperty" && node.meta.name === "new";
}
