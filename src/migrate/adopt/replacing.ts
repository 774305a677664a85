// Getters that replace themselves.
//
//   Object.defineProperty(this, "x", { value });     delete this.x; return this.x = f();     shadow(this, "x", f())

import type { types as t } from "@babel/core";
import {
  bare,
  constantOf,
  contains,
  descendants,
  dottedName,
  isFunction,
  isNamed,
  isStatic,
  isThis,
  keyOf,
  membersNamed,
  membersOf,
  rangeOf,
  stringOf,
} from "../nodes.js";
import { ELSEWHERE, type Candidate } from "./candidate.js";
import { attributesOf, readDefinition, viaOf } from "./helper.js";
import { findKeeps, NOT_LAST } from "./keeps.js";

const isDelete = (node: t.Node): node is t.UnaryExpression =>
  node.type === "UnaryExpression" && node.operator === "delete";

/** Returns whether the getter looks like one of these. */
export function readReplacing(candidate: Candidate, via: readonly string[]): boolean {
  const { getter, key, kind, owner } = candidate;
  const isKey = (node: t.Node): boolean =>
    key === undefined
      ? getter.node.key.type === "Identifier" && isNamed(node, getter.node.key.name)
      : stringOf(node) === key;
  const isKeyOf = (node: t.Node): node is t.MemberExpression =>
    node.type === "MemberExpression" && (node.computed ? isKey(node.property) : keyOf(node) === key);
  const isProperty = (wrapped: t.Node): boolean => {
    const node = bare(wrapped);
    return isKeyOf(node) && isTarget(node.object);
  };
  const isDeletion = (node: t.Node): boolean => isDelete(node) && isProperty(node.argument);

  const targets = new Set<boolean>();
  function isTarget(node: t.Node): boolean {
    return candidate.isHolder(node) && !!targets.add(isThis(node));
  }
  function isReplacement(node: t.Node): boolean {
    const definition = readDefinition(node);
    if (definition) return isKey(definition.key);
    const [target, passedKey] = viaOf(node, via) ? (node as t.CallExpression).arguments : [];
    return passedKey ? candidate.isHolder(target) || isKey(bare(passedKey)) : isDeletion(node);
  }
  const nodes = descendants(getter.node.body, isFunction);
  const replacements = nodes.filter(isReplacement);
  if (replacements.length === 0) return false;

  const deletion = candidate.statements.find(
    ({ node }) => node.type === "ExpressionStatement" && isDeletion(bare(node.expression)),
  );
  /** How each store defines the property. They must agree. */
  const outcomes = new Set<string>();

  function stored(node: t.Node, isReturned: boolean): t.Node | undefined {
    if (node.type === "AssignmentExpression") {
      if (!deletion || kind === "instance" || node.operator !== "=" || !isProperty(node.left)) return;
      candidate.replacement = { enumerable: true, writable: true, configurable: true };
      outcomes.add(JSON.stringify(candidate.replacement));
      return node.right;
    }
    const name = viaOf(node, via);
    if (name && node.type === "CallExpression") {
      const [target, passedKey, value, ...rest] = node.arguments;
      if (!value || value.type === "SpreadElement") return;
      if (!isTarget(target)) return void candidate.leave(ELSEWHERE);
      if (!rest.every(constantOf))
        return void candidate.leave(`It passes \`${name}\` more than constants after the value.`);
      if (!isKey(bare(passedKey))) return void candidate.leave(`It passes \`${name}\` a key that is not its own.`);
      if (!getter.node.returnType && (node.typeParameters ?? node.typeArguments))
        candidate.differs("type", `It would lose the type that it gives \`${name}\`. Give the getter a return type.`);
      candidate.via = { call: node, isReturned: isReturned || Boolean(candidate.via?.isReturned) };
      outcomes.add(JSON.stringify([name, ...rest.map(constantOf)]));
      return value;
    }
    // `Object.defineProperty(…).key` gives the value.
    const call = !isReturned ? node : isKeyOf(node) && bare(node.object);
    const definition = call && readDefinition(call);
    if (!definition || !isKey(definition.key)) return;
    if (isReturned && !dottedName((call as t.CallExpression).callee).startsWith("Object")) return;
    if (!isTarget(definition.target)) candidate.leave(ELSEWHERE);
    if (!definition.value) candidate.leave("Its descriptor is not a plain one with a `value`.");
    candidate.replacement = attributesOf(definition);
    outcomes.add(JSON.stringify(candidate.replacement));
    return definition.value;
  }

  if (!findKeeps(candidate, { stored, reads: isProperty })) return !!candidate.leave(NOT_LAST);
  const calls = replacements.filter((node) => node.type === "CallExpression");
  const isLoose = (call: t.Node): boolean =>
    !candidate.keeps.some(({ statement: { node }, value }) => contains(node, call) && !contains(value, call));
  const isLate =
    deletion &&
    candidate.keeps.some(({ statement }) => (statement.node.start as number) < (deletion.node.start as number));
  const isUneven = outcomes.size > 1 || targets.size > 1;
  if (calls.some(isLoose) || replacements.length - calls.length > (deletion ? 1 : 0) || isLate || isUneven)
    candidate.leave("It replaces itself, or another property, in more than one way.");
  for (const member of membersNamed(owner.node, key)) {
    if (member === getter.node || isStatic(member) !== (kind === "static")) continue;
    if (!("kind" in member && member.kind === "set")) candidate.leave("Another member has the same name.");
    candidate.differs("setter", "Its setter would go on being called after a read. Today a read removes it.");
  }

  candidate.isPerReceiver = targets.has(true);
  if (!deletion) return true;

  candidate.isDeleted = true;
  candidate.cuts.push(rangeOf(deletion.node));
  // Another key that is deleted and assigned again goes behind even the last one.
  const isLast = membersOf(owner.node).at(-1) === getter.node && descendants(owner.node).filter(isDelete).length === 1;
  if (kind === "literal" && !isLast)
    candidate.differs("key-order", "Its key would keep its place. Today a read moves it to the end.");
  // The idiom itself, `delete this.x; return this.x = f()`, loses its property on a throw only by accident.
  if (candidate.keeps.some(({ statement }) => statement.getPrevSibling().node !== deletion.node))
    candidate.differs("throw", "If computing it throws, the next read would try again. Today the property is gone.");
  return true;
}
