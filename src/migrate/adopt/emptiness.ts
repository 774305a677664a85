// What a getter takes for "not computed yet", and whether its result could be mistaken for that.

import type { NodePath, types as t } from "@babel/core";
import {
  bare,
  constantOf,
  dottedName,
  isAccess,
  isFunction,
  keyOf,
  membersNamed,
  memoize,
  returnsOf,
  stringOf,
} from "../nodes.js";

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
  function proves(wrapped: t.Node, at: NodePath, empty: Empty): boolean {
    const node = bare(wrapped);
    const constant = constantOf(node);
    if (constant) return !isEmpty(constant.value, empty);
    switch (node.type) {
      case "TemplateLiteral":
        return empty !== "falsy" || node.quasis.some(({ value }) => value.cooked);
      case "UnaryExpression":
        return empty !== "falsy" && node.operator !== "void";
      case "BinaryExpression":
      case "UpdateExpression":
      case "BigIntLiteral":
        return empty !== "falsy";
      case "ConditionalExpression":
        return proves(node.consequent, at, empty) && proves(node.alternate, at, empty);
      case "SequenceExpression":
        return proves(node.expressions[node.expressions.length - 1], at, empty);
      case "LogicalExpression": {
        const isLeftRuledOut = node.operator === "||" || (node.operator === "??" && empty !== "falsy");
        return proves(node.right, at, empty) && (isLeftRuledOut || proves(node.left, at, empty));
      }
      case "Identifier": {
        const definition = definitionOf(node, at);
        return (
          !!definition &&
          (definition.isDeclaration() ||
            definition.isFunction() ||
            follow(definition, empty, () => proves(definition.node, definition, empty)))
        );
      }
      case "CallExpression":
        return provesCall(node, at, empty);
      default:
        return OBJECT.test(node.type);
    }
  }

  function provesCall(call: t.CallExpression, at: NodePath, empty: Empty): boolean {
    const name = dottedName(call.callee);
    if (!at.scope.getBinding(name.split(".")[0])) {
      if (name === "Object.freeze") return call.arguments.length > 0 && proves(call.arguments[0], at, empty);
      if (MAKES_PRIMITIVE.test(name)) return empty !== "falsy";
      if (MAKES_OBJECT.test(name) || call.callee.type === "Import") return true;
    }
    const callee = bare(call.callee);
    if (isFunction(callee)) return callee.async === true;
    const fn = definitionOf(callee, at);
    if (!fn?.isFunction()) return false;
    const { async, generator, body } = fn.node;
    if (async || generator) return true;
    return follow(fn, empty, () =>
      body.type === "BlockStatement"
        ? /^(?:Return|Throw)Statement$/.test(body.body.at(-1)?.type ?? "") &&
          returnsOf(fn).every((exit) => exit.node.argument && proves(exit.node.argument, exit, empty))
        : proves(body, fn, empty),
    );
  }

  return proves(value, at, empty);
}

const proofsOf = memoize<t.Node, Partial<Record<Empty, boolean>>>(() => ({}));

/** Each definition is followed once, so that recursion ends. */
function follow({ node }: NodePath, empty: Empty, prove: () => boolean): boolean {
  const proofs = proofsOf(node);
  if (empty in proofs) return proofs[empty] === true;
  proofs[empty] = false;
  return (proofs[empty] = prove());
}

const pathsIn = memoize((body: NodePath<t.ClassBody>) => new Map(body.get("body").map((path) => [path.node, path])));

/** What a name that is never reassigned stands for. Of methods, only a private one cannot be overridden. */
function definitionOf(node: t.Node, at: NodePath): NodePath | undefined {
  if (isAccess(node) && node.property.type === "PrivateName") {
    const owner = at.findParent((path) => path.isClass()) as NodePath<t.Class>;
    const [method] = membersNamed(owner.node, keyOf(node));
    if (method?.type !== "ClassPrivateMethod" || method.kind !== "method" || method.decorators?.length) return;
    return pathsIn(owner.get("body")).get(method);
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
