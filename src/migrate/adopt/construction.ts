// What happens while an instance or a class is set up. A getter that is read before its backing field is
// initialized computes twice, and a lazy member would not.

import type { types as t } from "@babel/core";
import {
  bare,
  childrenOf,
  hasOwnThis,
  isAccess,
  isFunction,
  isNamed,
  isStatic,
  isThis,
  keyOf,
  membersNamed,
} from "../nodes.js";

export function constructorOf(owner: t.Class): t.ClassMethod | undefined {
  return membersNamed(owner, "constructor").find((member): member is t.ClassMethod => member.type === "ClassMethod");
}

/** The field that a member, parameter or statement sets, and the code that runs for it. */
export function effectOf(step: t.Node, owner: t.Class): { key?: string; value?: t.Node | null } {
  if ("value" in step) return { key: keyOf(step), value: step.value as t.Node | null };
  if (step.type === "TSParameterProperty") return { key: (step.parameter as t.Identifier).name, value: step };
  const node = step.type === "ExpressionStatement" ? bare(step.expression) : step;
  if (node.type !== "AssignmentExpression" || node.operator !== "=") return { value: step };
  const target = bare(node.left);
  const isSetter = membersNamed(owner, keyOf(target)).some((member) => "kind" in member && member.kind === "set");
  const isField = isAccess(target) && isThis(target.object) && !isSetter;
  return isField ? { key: keyOf(target), value: node.right } : { value: step };
}

/** The fields and statements from the first one that may read a getter. Leaves out what a base class does. */
export function lateStepsOf(owner: t.Class, statics: boolean): t.Node[] {
  const constructor = statics ? undefined : constructorOf(owner);
  const steps = [
    ...owner.body.body.filter((member) => isStatic(member) === statics && !isFunction(member)),
    ...(constructor ? [...constructor.params, ...constructor.body.body] : []),
  ];
  const fields = new Set<string>();

  const isSelf = (node: t.Node): boolean =>
    isThis(node) || node.type === "Super" || (statics && isNamed(node, owner.id?.name ?? ""));
  function exposes(node: t.Node): boolean {
    if (isAccess(node) && isSelf(node.object)) return !fields.has(keyOf(node) ?? "");
    if (node.type === "CallExpression" && node.callee.type === "Super") return node.arguments.some(exposes);
    // A function that a field holds can be called with the object as its `this`.
    if (node.type === "CallExpression" && isAccess(node.callee) && isSelf(node.callee.object)) return true;
    return isSelf(node) || ((statics || !hasOwnThis(node)) && childrenOf(node).some(exposes));
  }

  for (const [index, step] of steps.entries()) {
    const { key, value } = effectOf(step, owner);
    if (!value || "lazy" in step || isFunction(bare(value))) continue;
    if (exposes(value)) return steps.slice(index);
    if (key) fields.add(key);
  }
  return [];
}
