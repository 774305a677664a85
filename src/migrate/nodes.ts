// Small questions about syntax.

import type { NodePath, types as t } from "@babel/core";
import { forEachChild, type SyntaxNode } from "../syntax/tree.js";
import type { Range } from "./edits.js";

export type Getter = t.ClassMethod | t.ClassPrivateMethod | t.ObjectMethod;
export type Owner = t.Class | t.ObjectExpression;

const WRAPPER = /^(?:Parenthesized|TS(?:As|Satisfies|NonNull)|TypeCast)Expression$|^TSTypeAssertion$/;

export function isWrapper(node: t.Node): node is t.ParenthesizedExpression {
  return WRAPPER.test(node.type);
}

/** Without parentheses and casts. */
export function bare(node: t.Node): t.Node {
  return isWrapper(node) ? bare(node.expression) : node;
}

export function rangeOf(node: t.Node | t.Comment): Range {
  return { start: node.start as number, end: node.end as number };
}

export function placeOf(file: string, node: t.Node): string {
  return `${file}:${node.loc?.start.line}`;
}

export function contains(outer: t.Node | Range, inner: t.Node | Range): boolean {
  return (outer.start as number) <= (inner.start as number) && (inner.end as number) <= (outer.end as number);
}

export function isAccess(node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

export function isNamed(node: t.Node | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

export function isThis(node: t.Node): boolean {
  return bare(node).type === "ThisExpression";
}

export function stringOf(node: t.Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  // In a tagged template with an invalid escape, it is null.
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0].value.cooked ?? undefined;
}

/** The name that a member has or that an access uses, with its `#`. Nothing if it has to be computed. */
export function keyOf(node: t.Node): string | undefined {
  const key = isAccess(node) ? node.property : "key" in node ? node.key : undefined;
  if (key?.type === "PrivateName") return `#${key.id.name}`;
  if (key?.type === "Identifier" && !("computed" in node && node.computed)) return key.name;
  return key?.type === "NumericLiteral" ? String(key.value) : stringOf(key);
}

/** Such as "Object.keys". For the `(0, util.f)` that compilers write, "util.f". */
export function dottedName(wrapped: t.Node): string {
  const node = bare(wrapped);
  if (node.type === "SequenceExpression") return dottedName(node.expressions[node.expressions.length - 1]);
  if (isAccess(node)) return `${dottedName(node.object)}.${keyOf(node) ?? "?"}`;
  return node.type === "Identifier" ? node.name : "?";
}

/** The value of a primitive literal. */
export function constantOf(wrapped: t.Node): { value: unknown } | undefined {
  const node = bare(wrapped);
  if (node.type === "NullLiteral") return { value: null };
  if (/^(?:Boolean|Numeric|String)Literal$/.test(node.type)) return { value: (node as t.StringLiteral).value };
  if (isNamed(node, "undefined")) return { value: undefined };
  const operand = node.type === "UnaryExpression" && constantOf(node.argument);
  if (operand && node.operator === "void") return { value: undefined };
  if (operand && node.operator === "!") return { value: !operand.value };
}

export function membersOf(owner: Owner): t.Node[] {
  return owner.type === "ObjectExpression" ? owner.properties : owner.body.body;
}

/** The name of a class, or of the variable that a class or literal is declared with. */
export function nameOf({ node, parent }: NodePath<Owner>): string {
  const id = (node as t.Class).id ?? (parent as t.VariableDeclarator).id;
  return id?.type === "Identifier" ? id.name : "";
}

export function isStatic(member: t.Node): boolean {
  return member.type === "StaticBlock" || ("static" in member && member.static === true);
}

/** Whether the code in `node` runs later, and with a `this` of its own. */
export function hasOwnThis(node: t.Node): boolean {
  return (
    "lazy" in node ||
    /^(?:Function(?:Expression|Declaration)|StaticBlock|ObjectMethod|Class\w*(?:Method|Property))$/.test(node.type)
  );
}

export function isFunction(node: t.Node): node is t.Function {
  return /^(?:(?:Arrow)?FunctionExpression|FunctionDeclaration|(?:Object|Class\w*)Method)$/.test(node.type);
}

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  forEachChild(node as SyntaxNode, (child) => children.push(child as t.Node));
  return children;
}

/** The nodes under `root`, outer ones first. One that `isClosed` is listed, but not what it holds. */
export function descendants(root: t.Node, isClosed: (node: t.Node) => boolean = () => false): t.Node[] {
  const found = childrenOf(root);
  for (const node of found) if (!isClosed(node)) for (const child of childrenOf(node)) found.push(child);
  return found;
}

export function returnsOf(fn: NodePath): NodePath<t.ReturnStatement>[] {
  const found: NodePath<t.ReturnStatement>[] = [];
  fn.traverse({ Function: (inner) => inner.skip(), ReturnStatement: (path) => void found.push(path) });
  return found;
}

/** Remembers what is worked out for a whole class or file, which each of its getters asks for. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

const membersByKey = memoize((owner: Owner) => {
  const members = new Map<string | undefined, t.Node[]>();
  for (const member of membersOf(owner)) addTo(members, keyOf(member), member);
  return members;
});

export function membersNamed(owner: Owner, key: string | undefined): t.Node[] {
  return (key !== undefined && membersByKey(owner).get(key)) || [];
}
