// Finds where a getter stores its value, and checks that every way out of it does so as its last act.

import type { NodePath, types as t } from "@babel/core";
import type { Candidate, Keep } from "./candidate.js";
import { bare, isNamed, rangeOf, returnsOf } from "../nodes.js";

export interface Pattern {
  /** The value that `expression` stores. With `isReturned`, only if that is also its result. */
  stored(expression: t.Node, isReturned: boolean): t.Node | undefined;
  /** Whether `expression` reads what was stored. */
  reads(expression: t.Node): boolean;
  /** The branch of the test that computes, and the `return` of the one that does not, which the caller cuts. */
  guard?: { test: t.Node; computes?: NodePath<t.Statement>; returns?: t.Node };
}

export const NOT_LAST = "It does more after storing the value, or can finish without storing one.";

export function findKeeps(candidate: Candidate, pattern: Pattern): boolean {
  const { guard } = pattern;

  /** The stores that `statement` ends with, if it cannot end otherwise. */
  function endings(statement: NodePath<t.Node | null | undefined> | undefined): Keep[] | undefined {
    if (!statement?.node) return;
    if (statement.node === guard?.test) return endings(guard.computes);
    if (statement.isReturnStatement() || statement.isThrowStatement()) return [];
    if (statement.isBlockStatement()) return endings(statement.get("body").at(-1));
    if (statement.isIfStatement()) return both(statement.get("consequent"), statement.get("alternate"));
    if (statement.isTryStatement())
      return statement.node.finalizer ? undefined : both(statement.get("block"), statement.get("handler.body"));
    const value = statement.isExpressionStatement() && pattern.stored(bare(statement.node.expression), false);
    return value ? [{ statement: statement, value }] : undefined;
  }

  function both(...branches: NodePath<t.Node | null | undefined>[]): Keep[] | undefined {
    const [first, second] = branches.map(endings);
    return first && second && [...first, ...second];
  }

  for (const statement of returnsOf(candidate.getter)) {
    if (statement.node === guard?.returns) continue;
    const outer = statement.findParent((path) => path.isFunction() || (path.isTryStatement() && !!path.node.finalizer));
    if (!statement.node.argument || !outer?.isFunction()) return false;

    const result = bare(statement.node.argument);
    const value = pattern.stored(result, true);
    if (value) {
      candidate.keeps.push({ statement, value, result: statement.node.argument });
      continue;
    }
    const previous = statement.inList ? statement.getPrevSibling() : undefined;
    const keeps = endings(previous);
    const isSameVariable =
      result.type === "Identifier" &&
      previous?.isExpressionStatement() &&
      keeps &&
      isNamed(bare(keeps[0].value), result.name);
    if (!keeps || !(isSameVariable || pattern.reads(result))) return false;
    for (const keep of keeps) candidate.keeps.push({ ...keep, result: statement.node.argument });
    candidate.cuts.push(rangeOf(statement.node));
  }
  return candidate.keeps.length > 0 && endings(candidate.statements.at(-1))?.length === 0;
}
