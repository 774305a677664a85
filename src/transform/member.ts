// What object literals and classes have in common: reading a lazy member, and building its parts.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import type { MemberOptions } from "../options.js";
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

export const LITERAL_DEFAULTS: Attributes = { configurable: true, enumerable: true, writable: true };

/** The attributes that a helper cannot take for granted, as its last argument. There is none if all are as `implied`. */
export function optionsArgument({ t }: Output, attributes: Attributes, implied: Attributes): t.Expression[] {
  const stated = Object.entries(attributes).filter(([name, value]) => implied[name as keyof Attributes] !== value);
  return stated.length > 0 ? [t.valueToNode(Object.fromEntries(stated))] : [];
}

/** The string for a key that is `known`, written so that a minifier which renames the property renames this too. */
export function keyString(output: Output, node: { key: t.Node }, known: string): t.Expression {
  const { t } = output;
  const string = t.stringLiteral(known);
  const looksInternal = /^[_$]|[_$]$/.test(known) && known !== "__proto__";
  // Minifiers differ on whether they rename a key in quotes.
  if (t.isStringLiteral(node.key))
    return looksInternal ? output.pureCall("onlyKey", quotedKeyHolder(output, known)) : string;
  // Source that people are to read has the mark only on the names that are usually renamed.
  const isMarked = t.isIdentifier(node.key) && (looksInternal || !output.requests.keepsSource);
  return isMarked ? t.addComment(string, "leading", " @__KEY__ ") : string;
}

function quotedKeyHolder({ t }: Output, key: string): t.Expression {
  return t.objectExpression([t.objectProperty(t.stringLiteral(key), t.numericLiteral(0))]);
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
  if (!isAnonymousFunction(output, value)) return value;
  const known = knownKey(node);
  return namedBy(output, known === undefined ? key() : t.stringLiteral(known), value);
}

/** A getter form's body as statements and the `return` that ends them, if that is its only way out. */
export function straightBodyOf(output: Output, node: LazyNode): StraightBody | undefined {
  const { t } = output;
  if (!isGetterForm(node) || node.async || node.body.directives.length > 0) return;
  const statements = node.body.body.slice(0, -1);
  const last = node.body.body.at(-1);
  if (!t.isReturnStatement(last) || !last.argument) return;
  // A `var` would reach the rest of the getter, and a `using` would be disposed of after the value is kept.
  const isInTheWay = (inner: t.Node): boolean =>
    t.isReturnStatement(inner) || (t.isVariableDeclaration(inner) && inner.kind !== "const" && inner.kind !== "let");
  if (statements.some((statement) => someInSameFunction(output, statement, isInTheWay, false))) return;
  const value = t.isSequenceExpression(last.argument) ? t.parenthesizedExpression(last.argument) : last.argument;
  return { statements, last, value };
}

interface StraightBody {
  statements: t.Statement[];
  last: t.ReturnStatement;
  value: t.Expression;
}

/** The member's value, as the body of a function that is not `async`. */
export function getterBodyOf(output: Output, node: LazyNode, key: () => t.Expression): t.BlockStatement {
  const { t } = output;
  if (isGetterForm(node) && !node.async) return node.body;
  const code = isGetterForm(node) ? node.body : (node.value as t.Expression);
  // With a location, coverage tools count the initializer as a statement.
  return locateAt(code, t.blockStatement([locateAt(code, t.returnStatement(initializerOf(output, node, key)))]));
}

/** `{ [key]: value }[key]`, in which a function or class infers its name as it would have without `lazy`. */
export function namedBy({ t }: Output, key: t.Expression, value: t.Expression): t.Expression {
  const isComputed = !t.isStringLiteral(key) || key.value === "__proto__";
  return t.memberExpression(t.objectExpression([t.objectProperty(key, value, isComputed)]), t.cloneNode(key), true);
}

export function locateAt<T extends t.Node>(original: t.Node, node: T): T {
  node.loc = original.loc;
  return node;
}

export function isAnonymousFunction(output: Output, node: t.Node): boolean {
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
function someInSameFunction(
  { t }: Pick<Output, "t">,
  root: t.Node,
  test: (node: t.Node) => boolean,
  intoArrows = true,
): boolean {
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

/** Whether code does so for the function around it, as a class does in `extends (await base)`. */
export function awaitsOrYields(output: Pick<Output, "t">, code: t.Node): boolean {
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
