// Lowers an object literal. It stays a literal, and a helper makes some of its getters lazy.
//
//   { a: 1, lazy b: f(), c: 3 }
//
//   _lazy({ a: 1, get b() { return f(); }, c: 3 }, "b")

import type { NodePath, types as t } from "@babel/core";
import type { MemberOptions } from "../options.js";
import { isPureLiteral, pureAt } from "./droppable.js";
import {
  attributesOf,
  awaitsOrYields,
  getterBodyOf,
  isGetterForm,
  isLazy,
  isRetried,
  keyString,
  knownKey,
  LITERAL_DEFAULTS,
  locateAt,
  mayHold,
  optionsArgument,
  replaceNewTarget,
  type LazyNode,
} from "./member.js";
import type { HelperName, Output } from "./output.js";
import { inParts } from "./parts.js";
import { isSimpleLiteral, lowerSimpleLiteral } from "./simpleLiterals.js";
import { Temporaries } from "./temporaries.js";

type Member = t.ObjectExpression["properties"][number];

/** A getter of the finished literal. */
interface Getter {
  node: Member;
  known?: string;
  key: () => t.Expression;
  /** If it is lazy: what it needs besides the defaults. */
  extras?: t.Expression[];
}

export function lowerObject(
  output: Output,
  path: NodePath<t.ObjectExpression>,
  options: Required<MemberOptions>,
): void {
  const { t } = output;
  const { node } = path;
  // Node finds the names that a CommonJS module exports only in `module.exports = { … }`.
  const isExports =
    t.isAssignmentExpression(path.parent, { operator: "=" }) && t.matchesPattern(path.parent.left, "module.exports");
  if (!isExports && isSimpleLiteral(output, node, options)) {
    return output.replace(path, standFor(node, t.inheritsComments(lowerSimpleLiteral(output, path, options), node)));
  }

  const target = isExports ? path.parentPath : path;
  const isPure = isPureLiteral(output, path);
  const canMove = !awaitsOrYields(output, target.node);
  const temporaries = new Temporaries(output);
  const getters = makeGetters(output, node, options, temporaries);
  const isAtRisk = output.loose.literals || (output.loose.spreads && hasSpread(node));
  const object = isAtRisk ? inParts(output, node, new Set(getters.map(({ known }) => known))) : node;
  const literal = isExports ? Object.assign(target.node as t.AssignmentExpression, { right: object }) : object;
  const mark = (inner: t.CallExpression): t.CallExpression => (isExports ? inner : pureAt(output, path, inner));
  const call = callHelpers(output, literal, getters, mark);
  const result = temporaries.around(call, canMove ? undefined : path);
  if (result !== call && t.isCallExpression(result) && isPure && !isExports) pureAt(output, path, result);
  // Comments stay ahead of the whole, where a hint to a tool has its effect.
  t.inheritLeadingComments(result, target.node);
  target.node.leadingComments = null;
  output.replace(target, standFor(target.node, result));
}

/** Other plugins read a node's text by its range: Fast Refresh does, for the signature of `useState({ … })`. */
function standFor(original: t.Node, node: t.Expression): t.Expression {
  return Object.assign(node, { start: original.start, end: original.end, loc: original.loc });
}

/** Turns each lazy member into a native getter, and returns all the getters that might share its key. */
function makeGetters(
  output: Output,
  literal: t.ObjectExpression,
  options: Required<MemberOptions>,
  temporaries: Temporaries,
): Getter[] {
  const { t } = output;
  const members = literal.properties;
  const lazyKeys = new Set(members.filter(isLazy).map(knownKey));
  const setterKeys = new Set(members.filter((member) => t.isObjectMethod(member, { kind: "set" })).map(knownKey));
  const getters: Getter[] = [];

  literal.properties = members.map((member): Member => {
    const known = knownKey(member);
    const isRival = t.isObjectMethod(member, { kind: "get" }) && mayHold(lazyKeys, known);
    if (!isLazy(member) && !isRival) return member;

    const key = known === undefined ? temporaries.holdKey(member) : () => keyString(output, member, known);
    if (!isLazy(member)) {
      getters.push({ node: member, known, key });
      return member;
    }
    if (!isGetterForm(member)) replaceNewTarget(output, member.value, () => temporaries.newTarget());
    const getter = t.objectMethod(
      "get",
      member.key as t.Expression,
      [],
      getterBodyOf(output, member, key),
      member.computed,
    );
    if (isGetterForm(member)) getter.returnType = member.returnType;
    getters.push({ node: getter, known, key, extras: extrasOf(output, member, options, mayHold(setterKeys, known)) });
    return t.inheritsComments(locateAt(member, getter), member);
  });
  return getters;
}

function extrasOf(
  output: Output,
  node: LazyNode,
  options: Required<MemberOptions>,
  mayHaveSetter: boolean,
): t.Expression[] {
  const features: HelperName[] = [];
  if (options.cache === "slot") features.push("inSlot");
  else if (options.cache === "getter" || mayHaveSetter || isRetried(node, options)) features.push("mayStayAccessor");
  if (isRetried(node, options)) features.push("retrying");
  if (options.resettable) features.push("resettableLiteral");

  const stated = optionsArgument(output, attributesOf(node, options), LITERAL_DEFAULTS);
  if (features.length === 0) return stated;
  return [stated.at(0) ?? output.t.objectExpression([]), ...features.map((name) => output.helper(name))];
}

function hasSpread({ properties }: t.ObjectExpression): boolean {
  return properties.some(({ type }) => type === "SpreadElement");
}

function callHelpers(
  output: Output,
  literal: t.Expression,
  getters: Getter[],
  mark: (call: t.CallExpression) => t.CallExpression,
): t.Expression {
  const { t } = output;
  if (getters.length > 1 && getters.some(({ known }) => known === undefined)) {
    const entries = getters.map(({ key, extras }) =>
      t.arrayExpression([key(), extras ? t.arrayExpression(extras) : t.nullLiteral()]),
    );
    return mark(output.call("lazyInOrder", literal, t.arrayExpression(entries)));
  }

  // The last getter of a key wins. Members that need the same share a call.
  const groups: { keys: t.Expression[]; extras: t.Expression[] }[] = [];
  for (const { key, extras } of new Map(getters.map((getter) => [getter.known, getter])).values()) {
    if (!extras) continue;
    const group = groups.find((other) =>
      t.isNodesEquivalent(t.arrayExpression(other.extras), t.arrayExpression(extras)),
    );
    if (group) group.keys.push(key());
    else groups.push({ keys: [key()], extras });
  }
  return groups.reduce((inner, { keys, extras }) => mark(shortestCall(output, inner, keys, extras)), literal);
}

/** `lazyEach`, or one of the helpers that stand for it in the usual cases. */
function shortestCall(
  output: Output,
  literal: t.Expression,
  keys: t.Expression[],
  extras: t.Expression[],
): t.CallExpression {
  const { t } = output;
  if (keys.length === 1 && extras.length === 0) return output.call("lazy", literal, keys[0]);
  const isJustReadOnly = extras.length === 1 && t.isNodesEquivalent(extras[0], t.valueToNode({ writable: false }));
  if (isJustReadOnly) return output.call("lazyGetters", literal, t.arrayExpression(keys));
  return output.call("lazyEach", literal, t.arrayExpression(keys), ...extras);
}
