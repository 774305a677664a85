// Getters over a backing field or variable.
//
//   return x ??= f();     return x || (x = f());     if (!x) x = f(); return x;     if (x) return x; return x = f();

import type { NodePath, types as t } from "@babel/core";
import type { Candidate } from "./candidate.js";
import { isNeverEmpty, readTest, type Empty } from "./emptiness.js";
import { findKeeps, NOT_LAST, type Pattern } from "./keeps.js";
import { bare, descendants, isAccess, isFunction, isThis, keyOf, rangeOf } from "../nodes.js";
import { checkStore } from "./store.js";
import { checkType } from "./typing.js";

type IsStore = (node: t.Node) => boolean;

const EMPTY_FOR: Partial<Record<string, Empty>> = { "??": "nullish", "||": "falsy" };

/** Returns whether the getter looks like one of these. */
export function readBacked(candidate: Candidate, text: string): boolean {
  const store = findStore(candidate);
  if (!store) return false;
  const isStore: IsStore = (node) => spell(node) === spell(store);

  const empty = readGuarded(candidate, isStore) ?? readInline(candidate, isStore);
  if (!empty) candidate.leave(whyNot(candidate, isStore, text));
  if (!empty || candidate.obstacle) return true;

  checkStore(candidate, store, empty);
  if (!candidate.keeps.every(({ value, statement }) => isNeverEmpty(value, statement, empty))) {
    candidate.differs("empty", `If the result is ${empty}, it would be kept. Today the next read computes again.`);
  }
  checkType(candidate, store, empty);
  return true;
}

/** One text for all the ways to write a place. */
function spell(wrapped: t.Node): string | undefined {
  const node = bare(wrapped);
  if (isThis(node)) return "this";
  if (node.type === "Identifier") return node.name;
  if (!isAccess(node)) return;
  const [object, key] = [spell(node.object), keyOf(node) ?? `[${spell(node.property)}]`];
  return object && `${object}.${key}`;
}

/** The two sides of an assignment or a declaration. */
function sidesOf(node: t.Node): [target: t.Node, value: t.Node][] {
  if (node.type === "AssignmentExpression") return [[node.left, node.right]];
  return node.type === "VariableDeclarator" && node.init ? [[node.id, node.init]] : [];
}

function whyNot({ getter }: Candidate, isStore: IsStore, text: string): string {
  const nodes = descendants(getter.node.body, (node) => isFunction(node) || node.type === "AssignmentExpression");
  const guard = nodes.find((node) => node.type === "IfStatement" || node.type === "ConditionalExpression");
  if (!guard || readTest(guard.test, isStore)) return "It does other work on each read.";
  const { start, end } = rangeOf(guard.test);
  const test = text.slice(start, end).replace(/\s+/g, " ");
  return `It tests \`${test}\`, not just the value that it keeps. If it computes only once, make it lazy by hand.`;
}

/** A place outside the getter that it assigns on some condition, and returns. */
function findStore({ getter }: Candidate): t.Node | undefined {
  const nodes = descendants(getter.node.body, isFunction);
  const hasTest = nodes.some(({ type }) => /^(?:IfStatement|(?:Conditional|Logical)Expression)$/.test(type));
  const returned = new Set<string | undefined>();
  function noteResult(wrapped: t.Node): void {
    const node = bare(wrapped);
    if (node.type === "AssignmentExpression" || node.type === "LogicalExpression") noteResult(node.left);
    else if (node.type === "ConditionalExpression") [node.consequent, node.alternate].forEach(noteResult);
    else returned.add(spell(node));
  }
  for (const node of nodes) if (node.type === "ReturnStatement" && node.argument) noteResult(node.argument);

  const locals = new Set(nodes.flatMap((node) => (node.type === "VariableDeclarator" && spell(node.id)) || []));
  // To return a copy of a place counts too.
  for (const [target, value] of nodes.flatMap(sidesOf))
    if (locals.has(spell(target) ?? "") && returned.has(spell(target))) returned.add(spell(value));
  for (const node of nodes) {
    if (node.type !== "AssignmentExpression") continue;
    const place = spell(node.left);
    const isConditional = node.operator === "=" ? hasTest : EMPTY_FOR[node.operator.slice(0, -1)];
    if (place && isConditional && returned.has(place) && !locals.has(place)) return bare(node.left);
  }
}

function assignedValue(wrapped: t.Node, isStore: IsStore): t.Node | undefined {
  const node = bare(wrapped);
  if (node.type === "AssignmentExpression" && node.operator === "=" && isStore(node.left)) return node.right;
}

/** The test is an `if`, which comes first. */
function readGuarded(candidate: Candidate, isStore: IsStore): Empty | undefined {
  const [first, ...rest] = candidate.statements;
  if (!first.isIfStatement()) return;
  const test = readTest(first.node.test, isStore);
  if (!test) return;

  function soleReturn(statements: readonly t.Node[]): t.Node | undefined {
    const [only] = statements;
    if (statements.length !== 1) return;
    if (only.type === "BlockStatement") return soleReturn(only.body);
    if (only.type === "ReturnStatement" && only.argument && isStore(only.argument)) return only;
  }

  const alternate = first.node.alternate ? (first.get("alternate") as NodePath<t.Statement>) : undefined;
  const [computes, hit] = test.isMiss ? [first.get("consequent"), alternate] : [alternate, first.get("consequent")];
  const returns = soleReturn((hit ? [hit] : rest).map(({ node }) => node));
  if (!returns || (computes && hit && rest.length > 0)) return;

  const pattern: Pattern = {
    stored: (node) => assignedValue(node, isStore),
    reads: isStore,
    guard: { test: first.node, computes, returns: hit && returns },
  };
  if (!findKeeps(candidate, pattern)) candidate.leave(NOT_LAST);

  const { start, end } = rangeOf(first.node);
  if (!computes) candidate.cuts.push({ start, end });
  else {
    const branch = rangeOf(computes.node);
    const brace = computes.node.type === "BlockStatement" ? 1 : 0;
    candidate.cuts.push({ start, end: branch.start + brace }, { start: branch.end - brace, end });
    candidate.unwrapped = { branch: computes.node, to: first.node };
  }
  return test.empty;
}

/** The test is part of the expression that stores. */
function readInline(candidate: Candidate, isStore: IsStore): Empty | undefined {
  function read(wrapped: t.Node): { empty?: Empty; value?: t.Node } {
    const node = bare(wrapped);
    if (node.type === "LogicalExpression" && isStore(node.left))
      return { empty: EMPTY_FOR[node.operator], value: assignedValue(node.right, isStore) };
    if (node.type === "ConditionalExpression") {
      const test = readTest(node.test, isStore);
      const [miss, hit] = test?.isMiss ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
      return isStore(hit) ? { empty: test?.empty, value: assignedValue(miss, isStore) } : {};
    }
    if (node.type !== "AssignmentExpression" || !isStore(node.left)) return {};
    if (node.operator !== "=") return { empty: EMPTY_FOR[node.operator.slice(0, -1)], value: node.right };
    const right = bare(node.right);
    return right.type === "LogicalExpression" && isStore(right.left)
      ? { empty: EMPTY_FOR[right.operator], value: right.right }
      : {};
  }

  const { statements } = candidate;
  const { node } = statements[0];
  const expression =
    node.type === "ReturnStatement" ? node.argument : node.type === "ExpressionStatement" && node.expression;
  if (!expression || statements.length !== (node.type === "ReturnStatement" ? 1 : 2)) return;
  const { empty, value } = read(expression);
  const stored = (other: t.Node): t.Node | undefined => (other === bare(expression) ? value : undefined);
  if (!findKeeps(candidate, { stored, reads: isStore })) return;
  // In `x ??= v; return v`, the second `v` need not be what `x` holds.
  const last = statements[statements.length - 1].node;
  return last === node || (last.type === "ReturnStatement" && last.argument && isStore(last.argument))
    ? empty
    : undefined;
}
