// What happens while an instance or a class is set up. A getter that is read before its backing field is
// initialized computes twice, and a lazy member would not.

import type { NodePath, types as t } from "@babel/core";
import {
  addTo,
  bare,
  childrenOf,
  hasOwnThis,
  isAccess,
  isFunction,
  isNamed,
  isStatic,
  isThis,
  keyOf,
  memoize,
  nameOf,
} from "../nodes.js";

interface Construction {
  /** The statements of the constructor. */
  body: t.Statement[];
  /** Those of the form `this.key = value`, by key. */
  assignments: Map<string | undefined, { statement: t.Node; value: t.Node }[]>;
  /** The fields and statements that run before anything can have read a getter. */
  early: Set<t.Node>;
  /** Whether that holds to the end. */
  isQuiet: boolean;
}

const ofInstances = memoize((path: NodePath<t.Class>) => follow(path, false));
const ofStatics = memoize((path: NodePath<t.Class>) => follow(path, true));

export function constructionOf(path: NodePath<t.Class>, statics: boolean): Construction {
  return statics ? ofStatics(path) : ofInstances(path);
}

function follow(path: NodePath<t.Class>, statics: boolean): Construction {
  const members = path.node.body.body.filter((member) => isStatic(member) === statics);
  const constructor = members.find((member) => member.type === "ClassMethod" && member.kind === "constructor") as
    t.ClassMethod | undefined;
  const body = constructor?.body.body ?? [];
  const result: Construction = {
    body,
    assignments: new Map(),
    early: new Set(),
    isQuiet: statics || hasQuietBase(path),
  };
  const setters = new Set(members.filter((member) => "kind" in member && member.kind === "set").map(keyOf));
  const fields = new Set<string | undefined>();

  const isSelf = (node: t.Node): boolean =>
    isThis(node) || node.type === "Super" || (statics && isNamed(node, nameOf(path)));
  function exposes(node: t.Node): boolean {
    if (isAccess(node) && isSelf(node.object)) return !fields.has(keyOf(node));
    if (node.type === "CallExpression" && node.callee.type === "Super") return node.arguments.some(exposes);
    // A function that a field holds can be called with the object as its `this`.
    if (node.type === "CallExpression" && isAccess(node.callee) && isSelf(node.callee.object)) return true;
    return isSelf(node) || ((statics || !hasOwnThis(node)) && childrenOf(node).some(exposes));
  }

  function step(node: t.Node, key: string | undefined, value: t.Node | null | undefined): void {
    if (result.isQuiet) result.early.add(node);
    const isLater = !value || "lazy" in node || isFunction(bare(value));
    if (!isLater && exposes(value)) result.isQuiet = false;
    if (!isLater && key !== undefined) fields.add(key);
  }

  for (const member of members) {
    if (member.type === "StaticBlock" && member.body.some(exposes)) result.isQuiet = false;
    else if ("value" in member) step(member, keyOf(member), member.value);
  }
  for (const parameter of constructor?.params ?? []) {
    const inner = parameter.type === "TSParameterProperty" && parameter.parameter;
    step(parameter, inner && inner.type === "Identifier" ? inner.name : undefined, parameter);
  }
  for (const statement of body) {
    const assignment = statement.type === "ExpressionStatement" && bare(statement.expression);
    const target =
      assignment && assignment.type === "AssignmentExpression" && assignment.operator === "=" && bare(assignment.left);
    if (target && isAccess(target) && isThis(target.object) && !setters.has(keyOf(target))) {
      addTo(result.assignments, keyOf(target), { statement, value: assignment.right });
      step(statement, keyOf(target), assignment.right);
    } else step(statement, undefined, statement);
  }
  return result;
}

/** "none" also stands for a built-in one, which knows no getter or field of ours. */
function baseOf(path: NodePath<t.Class>): NodePath<t.Class> | "none" | "unknown" {
  if (!path.node.superClass) return "none";
  const base = bare(path.node.superClass);
  if (base.type !== "Identifier") return "unknown";
  const binding = path.parentPath.scope.getBinding(base.name);
  if (!binding) return base.name in globalThis || base.name.endsWith("Element") ? "none" : "unknown";
  const isEarlier = (binding.path.node.end as number) <= (path.node.start as number);
  return binding.constant && isEarlier && binding.path.isClassDeclaration() ? binding.path : "unknown";
}

function hasQuietBase(path: NodePath<t.Class>): boolean {
  const base = baseOf(path);
  return typeof base === "string" ? base === "none" : ofInstances(base).isQuiet;
}

/** Imports are not followed, so any class from another file is unknown. */
export const hasUnknownBase = memoize((path: NodePath<t.Class>): boolean => {
  const base = baseOf(path);
  return typeof base === "string" ? base === "unknown" : hasUnknownBase(base);
});
