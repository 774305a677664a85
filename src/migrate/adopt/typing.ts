// The type that a getter had from its backing field or variable, which goes.

import { types as t } from "@babel/core";
import type { Candidate } from "./candidate.js";
import { isNeverEmpty, type Empty } from "./emptiness.js";
import { bare, descendants, dottedName, isFunction, isWrapper, returnsOf } from "../nodes.js";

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

/** Settles whether the member states its field's type, and notes where the type check may change. */
export function checkType(candidate: Candidate, empty: Empty): void {
  const { getter, keeps, type, differences } = candidate;
  if (!type || type.some((alternative) => t.isTSAnyKeyword(alternative))) return;
  const cast = returnsOf(getter).find(({ node }) => t.isTSAsExpression(node.argument))?.node.argument;
  const stated = ((cast ?? getter.node.returnType) as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  if (stated) {
    const isSame = type.length === 1 && t.isNodesEquivalent(type[0], stated);
    if (!isSame && keeps.some(({ value }) => hasUntypedParameter(value)))
      differences.push("Parameters in its value may lose the types that they have from its field. Give them types.");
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
  differences.push("Its type would be inferred without its field's. Give the getter a return type.");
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
