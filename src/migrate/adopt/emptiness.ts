// What a getter takes for "not computed yet", and whether its result could be mistaken for that.

import type { NodePath, types as t } from "@babel/core";
import { bare, constantOf, dottedName, isAccess, isFunction, keyOf, returnsOf, stringOf } from "../nodes.js";

export type Empty = "falsy" | "nullish" | "undefined" | "null";

export interface Test {
  empty: Empty;
  /** Whether the test holds while there is no value. */
  isMiss: boolean;
}

export function isEmpty(value: unknown, empty: Empty): boolean {
  if (empty === "falsy") return !value;
  return (value === undefined && empty !== "null") || (value === null && empty !== "undefined");
}

export function readTest(wrapped: t.Node, isStore: (node: t.Node) => boolean): Test | undefined {
  const node = bare(wrapped);
  if (isStore(node)) return { empty: "falsy", isMiss: false };
  if (node.type === "UnaryExpression" && node.operator === "!") {
    const test = readTest(node.argument, isStore);
    return test && { ...test, isMiss: !test.isMiss };
  }
  if (node.type === "LogicalExpression" && node.operator !== "??") {
    const isMiss = node.operator === "||";
    const halves = [node.left, node.right].map((half) => readTest(half, isStore));
    const has = (empty: Empty): boolean => halves.some((half) => half?.empty === empty && half.isMiss === isMiss);
    return has("null") && has("undefined") ? { empty: "nullish", isMiss } : undefined;
  }
  if (node.type !== "BinaryExpression" || !/^[=!]==?$/.test(node.operator)) return;

  const [subject, other] = (constantOf(node.left) ? [node.right, node.left] : [node.left, node.right]).map(bare);
  const isMiss = node.operator.startsWith("=");
  if (subject.type === "UnaryExpression" && subject.operator === "typeof" && isStore(subject.argument))
    return stringOf(other) === "undefined" ? { empty: "undefined", isMiss } : undefined;
  const constant = constantOf(other);
  if (!isStore(subject) || !constant || !isEmpty(constant.value, "nullish")) return;
  return { empty: node.operator.length === 2 ? "nullish" : constant.value === null ? "null" : "undefined", isMiss };
}

const OBJECT = /^(?:(?:Object|Array|New|Class|Function|ArrowFunction|Import|This)Expression|RegExpLiteral|JSX\w+)$/;
const MAKES_OBJECT =
  /^(?:Object\.(?:keys|values|entries|fromEntries|create|assign)|Array\.(?:from|of)|Promise\.\w+|Symbol(?:\.for)?|document\.createElement)$/;
const MAKES_PRIMITIVE = /^(?:String|Number|Boolean|BigInt|parseInt|parseFloat|Math\.\w+|Date\.now)$/;

/** Whether the syntax proves that `value` is not empty. Types are not asked: they can be wrong. */
export function isNeverEmpty(value: t.Node, at: NodePath, empty: Empty): boolean {
  const proofs = new Map<t.Node, boolean>();
  /** Each definition is followed once, so that recursion ends. */
  function follow({ node }: NodePath, prove: () => boolean): boolean {
    if (!proofs.has(node)) proofs.set(node, false).set(node, prove());
    return proofs.get(node) === true;
  }

  function proves(wrapped: t.Node, at: NodePath): boolean {
    const node = bare(wrapped);
    const constant = constantOf(node);
    if (constant) return !isEmpty(constant.value, empty);
    switch (node.type) {
      case "TemplateLiteral":
        return empty !== "falsy" || node.quasis.some(({ value }) => value.cooked);
      case "UnaryExpression":
        return empty !== "falsy" && node.operator !== "void";
      case "BinaryExpression":
        return empty !== "falsy";
      case "ConditionalExpression":
        return proves(node.consequent, at) && proves(node.alternate, at);
      case "LogicalExpression": {
        const isLeftRuledOut = node.operator === "||" || (node.operator === "??" && empty !== "falsy");
        return proves(node.right, at) && (isLeftRuledOut || proves(node.left, at));
      }
      case "Identifier": {
        const definition = definitionOf(node, at);
        if (!definition) return false;
        return (
          definition.isDeclaration() ||
          isFunction(definition.node) ||
          follow(definition, () => proves(definition.node, definition))
        );
      }
      case "CallExpression":
        return provesCall(node, at);
      default:
        return OBJECT.test(node.type);
    }
  }

  function provesCall(call: t.CallExpression, at: NodePath): boolean {
    const name = dottedName(call.callee);
    if (!at.scope.getBinding(name.split(".")[0])) {
      if (name === "Object.freeze") return call.arguments.length > 0 && proves(call.arguments[0], at);
      if (MAKES_PRIMITIVE.test(name)) return empty !== "falsy";
      if (MAKES_OBJECT.test(name) || call.callee.type === "Import") return true;
    }
    const callee = bare(call.callee);
    if (isFunction(callee)) return callee.async === true;
    const fn = definitionOf(callee, at);
    if (!fn?.isFunction()) return false;
    const { async, generator, body } = fn.node;
    if (async || generator) return true;
    return follow(fn, () =>
      body.type === "BlockStatement"
        ? /^(?:Return|Throw)Statement$/.test(body.body.at(-1)?.type ?? "") &&
          returnsOf(fn).every((exit) => exit.node.argument && proves(exit.node.argument, exit))
        : proves(body, fn),
    );
  }

  return proves(value, at);
}

/** What a name that is never reassigned stands for. Of methods, only a private one cannot be overridden. */
function definitionOf(node: t.Node, at: NodePath): NodePath | undefined {
  if (isAccess(node) && node.property.type === "PrivateName") {
    const owner = at.findParent((path) => path.isClass()) as NodePath<t.Class>;
    const member = owner.get("body.body").find(({ node: other }) => keyOf(other) === keyOf(node));
    return member?.isClassPrivateMethod({ kind: "method" }) && !member.node.decorators?.length ? member : undefined;
  }
  const binding = node.type === "Identifier" ? at.scope.getBinding(node.name) : undefined;
  if (!binding?.constant) return;
  const { path } = binding;
  if (path.isFunctionDeclaration() || path.isClassDeclaration()) return path;
  if (!path.isVariableDeclarator() || path.node.id.type !== "Identifier" || !path.node.init) return;
  // A `var` can be read before its statement has run.
  const isAssigned =
    binding.kind !== "var" ||
    (path.parentPath.parentPath?.parentPath === at.getFunctionParent() &&
      (path.node.end as number) <= (node.start as number));
  return isAssigned ? (path.get("init") as NodePath) : undefined;
}
