// Getters that replace themselves.
//
//   Object.defineProperty(this, "x", { value });     delete this.x; return this.x = f();     shadow(this, "x", f())

import type { types as t } from "@babel/core";
import { ELSEWHERE, type Attributes, type Candidate } from "./candidate.js";
import { findKeeps, NOT_LAST } from "./keeps.js";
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
  memoize,
  rangeOf,
  stringOf,
  type Owner,
} from "../nodes.js";

export interface Definition {
  target: t.Node;
  key: t.Node;
  value?: t.Node;
  /** Those that the descriptor states. One that has to be computed is there, but undefined. */
  attributes: Partial<Attributes>;
}

const ATTRIBUTES = ["enumerable", "writable", "configurable"] as const;

/** A key that is deleted and assigned again goes behind even the last one. */
const deletionsIn = memoize(
  (owner: Owner) =>
    descendants(owner).filter((node) => node.type === "UnaryExpression" && node.operator === "delete").length,
);

/** Reads a call of `defineProperty`. It has no `value` unless the descriptor is a plain one for a data property. */
export function readDefinition(node: t.Node): Definition | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 3) return;
  if (!/^(?:Object|Reflect)\.defineProperty$/.test(dottedName(node.callee))) return;
  const [target, key, descriptor] = node.arguments.map(bare);
  const definition: Definition = { target, key, attributes: {} };
  for (const property of descriptor.type === "ObjectExpression" ? descriptor.properties : []) {
    const attribute = ATTRIBUTES.find((name) => name === keyOf(property));
    if (property.type !== "ObjectProperty" || (!attribute && keyOf(property) !== "value"))
      return { target, key, attributes: {} };
    const constant = constantOf(property.value);
    if (attribute) definition.attributes[attribute] = constant && Boolean(constant.value);
    else definition.value = property.value;
  }
  return definition;
}

/** The entry of `--via` that a call is to. `shadow` also stands for `util.shadow`. */
export function viaOf(node: t.Node, via: readonly string[]): string | undefined {
  const name = node.type === "CallExpression" && `.${dottedName(node.callee)}`;
  return name ? via.find((entry) => name.endsWith(`.${entry}`)) : undefined;
}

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
  const isDeletion = (node: t.Node): boolean =>
    node.type === "UnaryExpression" && node.operator === "delete" && isProperty(node.argument);

  const targets = new Set<boolean>();
  function isTarget(node: t.Node): boolean {
    return candidate.isHolder(node) && !!targets.add(isThis(node));
  }
  function isReplacement(node: t.Node): boolean {
    const definition = readDefinition(node);
    return definition ? isKey(definition.key) : isDeletion(node) || viaOf(node, via) !== undefined;
  }
  const nodes = descendants(getter.node.body, isFunction);
  const replacements = nodes.filter(isReplacement);
  if (replacements.length === 0) return false;

  const deletion = candidate.statements.find(
    ({ node }) => node.type === "ExpressionStatement" && isDeletion(bare(node.expression)),
  );
  const outcomes: NonNullable<Candidate["replacement"]>[] = [];

  function stored(node: t.Node, isReturned: boolean): t.Node | undefined {
    if (node.type === "AssignmentExpression") {
      if (!deletion || kind === "instance" || node.operator !== "=" || !isProperty(node.left)) return;
      outcomes.push({ enumerable: true, writable: true, configurable: true });
      return node.right;
    }
    const name = viaOf(node, via);
    if (name && node.type === "CallExpression") {
      const [target, passedKey, value, ...rest] = node.arguments;
      if (!value || value.type === "SpreadElement" || !isTarget(target) || !rest.every(constantOf)) return;
      if (!isKey(bare(passedKey))) return void candidate.leave(`It passes \`${name}\` a key that is not its own.`);
      outcomes.push({ via: name });
      return value;
    }
    // `Object.defineProperty(…).key` gives the value.
    const call = !isReturned ? node : isKeyOf(node) && bare(node.object);
    const definition = call && readDefinition(call);
    if (!definition || !isKey(definition.key)) return;
    if (isReturned && !dottedName((call as t.CallExpression).callee).startsWith("Object")) return;
    if (!isTarget(definition.target)) candidate.leave(ELSEWHERE);
    if (!definition.value) candidate.leave("Its descriptor is not a plain one with a `value`.");
    outcomes.push(definition.attributes);
    return definition.value;
  }

  if (!findKeeps(candidate, { stored, reads: isProperty })) return !!candidate.leave(NOT_LAST);
  const calls = replacements.filter((node) => node.type === "CallExpression");
  const isLoose = (call: t.Node): boolean =>
    !candidate.keeps.some(({ statement: { node }, value }) => contains(node, call) && !contains(value, call));
  const isLate =
    deletion &&
    candidate.keeps.some(({ statement }) => (statement.node.start as number) < (deletion.node.start as number));
  const isUneven = new Set(outcomes.map((outcome) => JSON.stringify(outcome))).size > 1 || targets.size > 1;
  if (calls.some(isLoose) || replacements.length - calls.length > (deletion ? 1 : 0) || isLate || isUneven)
    candidate.leave("It replaces itself, or another property, in more than one way.");
  for (const member of membersNamed(owner.node, key)) {
    if (member === getter.node || isStatic(member) !== (kind === "static")) continue;
    if (!("kind" in member && member.kind === "set")) candidate.leave("Another member has the same name.");
    candidate.hasSetter = true;
    candidate.differences.push(
      "Its setter would stay, where a read removes it. If that only stores the value, write `lazy key = …`.",
    );
  }

  candidate.replacement = outcomes[0];
  candidate.isPerReceiver = targets.has(true);
  if (!deletion) return true;

  candidate.isDeleted = true;
  candidate.cuts.push(rangeOf(deletion.node));
  if (kind === "literal" && (membersOf(owner.node).at(-1) !== getter.node || deletionsIn(owner.node) > 1))
    candidate.differences.push("Its key would keep its place, where a read moves it to the end.");
  // The idiom itself, `delete this.x; return this.x = f()`, loses its property on a throw only by accident.
  if (candidate.keeps.some(({ statement }) => statement.getPrevSibling().node !== deletion.node))
    candidate.differences.push("If computing it throws, the next read would try again, where the property is gone.");
  return true;
}

/** The attributes that `fn` gives, if all that it does is `defineProperty(object, key, { value }); return value`. */
export function attributesGivenBy(fn: t.Function): Partial<Attributes> | undefined {
  const [first, second, ...rest] = fn.body.type === "BlockStatement" ? fn.body.body : [];
  const definition = first?.type === "ExpressionStatement" && readDefinition(first.expression);
  if (!definition || second?.type !== "ReturnStatement" || rest.length > 0 || fn.async || fn.generator) return;
  const isParameter = (node: t.Node | null | undefined, index: number): boolean =>
    isNamed(node, (fn.params[index] as t.Identifier | undefined)?.name ?? "");
  if ([definition.target, definition.key, definition.value].every(isParameter) && isParameter(second.argument, 2))
    return definition.attributes;
}
