// The type that a getter had from its backing field or variable, which goes.

import { types as t } from "@babel/core";
import type { Candidate } from "./candidate.js";
import { isNeverEmpty, type Empty } from "./emptiness.js";
import { bare, descendants, dottedName, isAccess, isFunction, isWrapper, returnsOf } from "../nodes.js";

/** These may stand for a type that includes `null`. */
const OPAQUE = /^TS(?:TypeReference|TypeQuery|UnknownKeyword|(?:IndexedAccess|Conditional|Import|Union)Type)$/;

export function typeOf(
  annotation: t.Node | null | undefined,
  value: t.Node | null | undefined,
  empty: Empty,
): t.Node[] | undefined {
  const holder = annotation ?? (value && isWrapper(value) ? value : undefined);
  let type = holder && "typeAnnotation" in holder ? (holder.typeAnnotation as t.Node | undefined) : undefined;
  if (type?.type === "NullableTypeAnnotation") type = type.typeAnnotation;
  if (!type) return;
  const standsForEmpty = ({ type }: t.Node): boolean =>
    (/^(?:TSUndefinedKeyword|VoidTypeAnnotation)$/.test(type) && empty !== "null") ||
    (/^(?:TSNullKeyword|NullLiteralTypeAnnotation)$/.test(type) && empty !== "undefined");
  const alternatives: t.Node[] =
    type.type === "TSUnionType" || type.type === "UnionTypeAnnotation" ? type.types : [type];
  return alternatives.filter((alternative) => !standsForEmpty(alternative));
}

/** The type in the last `@type` or `@returns` tag above a node. */
function taggedType(node: t.Node): string | undefined {
  const comment = (node.leadingComments?.at(-1)?.value ?? "").replace(/\s*\n\s*\*?/g, " ");
  // The type ends before the next tag. An `@` in quotes starts the name of a package.
  return /^\*.*@(?:type|returns?)\s*\{((?:["']@|[^@])*)\}/.exec(comment)?.[1];
}

/** The type that JSDoc gives the backing field, if the getter states none of its own. */
function docTypeOf({ getter, declarations }: Candidate, empty: Empty): string | undefined {
  // The tag may also be a cast of the initial value.
  const tagged = declarations.flatMap(({ node, statement }) => [statement?.node ?? node, ...descendants(node)]);
  const type = tagged.map(taggedType).find(Boolean);
  if (!type || taggedType(getter.node)) return;
  const word = empty === "null" || empty === "undefined" ? empty : "(?:null|undefined)";
  return type.replace(new RegExp(`^(?:\\?|${word}\\s*\\|\\s*)+|(?:\\s*\\|\\s*${word})+$`, "g"), "");
}

/** Settles whether the member states its field's type, and notes where the type check may change. */
export function checkType(candidate: Candidate, store: t.Node, empty: Empty): void {
  const { getter, keeps } = candidate;
  candidate.docType = docTypeOf(candidate, empty);
  // `(this as any)._x` made it `any` to its readers, unless they see the literal only as its function's stated type.
  const cast = isAccess(store) && [store.object, ...descendants(store.object)].find((node) => t.isTSAnyKeyword(node));
  const isHidden =
    candidate.owner.parentPath.isReturnStatement() && candidate.owner.getFunctionParent()?.node.returnType;
  if (cast && !isHidden && !candidate.type) candidate.type = [cast];
  // So did `as any` on one `return`, which may be the early one that goes.
  for (const { node } of returnsOf(getter))
    if (t.isTSAsExpression(node.argument) && t.isTSAnyKeyword(node.argument.typeAnnotation) && !isHidden)
      candidate.type = [node.argument.typeAnnotation];

  const { type } = candidate;
  if (!type || type.some((alternative) => t.isTSAnyKeyword(alternative))) return;
  const result = keeps.map(({ result }) => result).find((node) => t.isTSAsExpression(node));
  const stated = ((result ?? getter.node.returnType) as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  if (stated) {
    const isSame = type.length === 1 && t.isNodesEquivalent(type[0], stated);
    if (!isSame && keeps.some(({ value }) => hasUntypedParameter(value)))
      candidate.differs(
        "type",
        "Parameters in its value may lose the types that they have from its field. Give them types.",
      );
    return;
  }

  const isConstructed = (name: string): boolean =>
    keeps.every(({ value }) => t.isNewExpression(value) && dottedName(value.callee) === name);
  function isOpaque(node: t.Node): boolean {
    if (t.isTSParenthesizedType(node)) return isOpaque(node.typeAnnotation);
    const name = t.isTSTypeReference(node) && t.isIdentifier(node.typeName) && node.typeName.name;
    return name ? !(name in globalThis || name === "Record" || isConstructed(name)) : OPAQUE.test(node.type);
  }
  const isNever = (kind: Empty): boolean => keeps.every(({ value, statement }) => isNeverEmpty(value, statement, kind));
  candidate.hidesNull = type.some(isOpaque);
  if (isNever(candidate.hidesNull || empty === "falsy" ? "nullish" : empty)) return;
  candidate.type = undefined;
  candidate.differs("type", "Its type would be inferred without its field's. Give the getter a return type.");
}

/** Outside calls, whose arguments have their types from the callee. */
function hasUntypedParameter(value: t.Node): boolean {
  const isClosed = (node: t.Node): boolean => isFunction(node) || /^(?:Call|New)Expression$/.test(node.type);
  const root = bare(value);
  return [root, ...(isClosed(root) ? [] : descendants(root, isClosed))]
    .filter(isFunction)
    .some(({ params }) =>
      params.some((parameter) => !t.isAssignmentPattern(parameter) && !(parameter as t.Identifier).typeAnnotation),
    );
}
