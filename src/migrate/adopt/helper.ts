// What a call of `defineProperty` does, and a function of the user's that makes one.

import type { types as t } from "@babel/core";
import { bare, constantOf, dottedName, isNamed, keyOf } from "../nodes.js";

const ATTRIBUTES = ["enumerable", "writable", "configurable"] as const;

/** Those that a descriptor states. One that has to be computed is there, but undefined. */
export type Attributes = Partial<Record<(typeof ATTRIBUTES)[number], boolean>>;

export interface Definition {
  target: t.Node;
  key: t.Node;
  value?: t.Node;
  attributes: [name: keyof Attributes, value: t.Node][];
}

/** A function that is called as `helper(object, key, value)`. */
export interface Helper {
  definition: Definition;
  parameters: t.Node[];
  returnsValue: boolean;
  doesMore: boolean;
}

/** Reads a call of `defineProperty`. It has no `value` unless the descriptor is a plain one for a data property. */
export function readDefinition(node: t.Node): Definition | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 3) return;
  if (!/^(?:Object|Reflect)\.defineProperty$/.test(dottedName(node.callee))) return;
  const [target, key, descriptor] = node.arguments.map(bare);
  const definition: Definition = { target, key, attributes: [] };
  for (const property of descriptor.type === "ObjectExpression" ? descriptor.properties : []) {
    const attribute = ATTRIBUTES.find((name) => name === keyOf(property));
    if (property.type !== "ObjectProperty" || (!attribute && keyOf(property) !== "value"))
      return { target, key, attributes: [] };
    if (attribute) definition.attributes.push([attribute, property.value]);
    else definition.value = property.value;
  }
  return definition;
}

/** The attributes that a definition gives, in a function with these parameters that is called with these arguments. */
export function attributesOf({ attributes }: Definition, parameters: t.Node[] = [], given: t.Node[] = []): Attributes {
  function truthOf(wrapped: t.Node): boolean | undefined {
    const node = bare(wrapped);
    if (node.type === "UnaryExpression" && node.operator === "!") {
      const operand = truthOf(node.argument);
      return operand === undefined ? undefined : !operand;
    }
    const index = parameters.findIndex((parameter) => isNamed(node, nameOfParameter(parameter)));
    const source: t.Node | undefined =
      index < 0 ? node : (given[index] ?? (parameters[index] as t.AssignmentPattern).right);
    const constant = source ? constantOf(source) : { value: undefined };
    return constant && Boolean(constant.value);
  }
  return Object.fromEntries(attributes.map(([name, value]) => [name, truthOf(value)]));
}

const nameOfParameter = (node: t.Node): string => dottedName(node.type === "AssignmentPattern" ? node.left : node);

/** Nothing unless one of the function's statements is `defineProperty(object, key, { value })`. */
export function readHelper({ params, body, async, generator }: t.Function): Helper | undefined {
  if (params.length < 3 || async || generator) return;
  const [object, key, value] = params.map(nameOfParameter);
  const statements = body.type === "BlockStatement" ? body.body : [];
  const definitions = statements.map((node) => node.type === "ExpressionStatement" && readDefinition(node.expression));
  const index = definitions.findIndex(
    (found) => found && isNamed(found.target, object) && isNamed(found.key, key) && isNamed(found.value, value),
  );
  if (index < 0) return;

  /** `assert(key in object)` cannot fail for the getter that is being read. */
  function isIdle(node: t.Node): boolean {
    if (node.type === "IfStatement") return !node.alternate && isIdle(node.consequent);
    if (node.type === "BlockStatement") return node.body.every(isIdle);
    const call = node.type === "ExpressionStatement" && node.expression;
    const test =
      call && call.type === "CallExpression" && /\bassert\b/.test(dottedName(call.callee)) && call.arguments[0];
    if (!test || test.type !== "BinaryExpression") return false;
    return test.operator === "in" && isNamed(test.left, key) && isNamed(test.right, object);
  }
  const last = statements[statements.length - 1];
  const returnsValue = last.type === "ReturnStatement" && !!last.argument && isNamed(bare(last.argument), value);
  const others = statements.filter((node, at) => at !== index && !(returnsValue && node === last));
  return {
    definition: definitions[index] as Definition,
    parameters: params,
    returnsValue,
    doesMore: !others.every(isIdle) || params[2].type === "AssignmentPattern",
  };
}

/** The entry of `--via` that a call is to. `shadow` also stands for `util.shadow`. */
export function viaOf(node: t.Node, via: readonly string[]): string | undefined {
  const name = node.type === "CallExpression" && `.${dottedName(node.callee)}`;
  return name ? via.find((entry) => name.endsWith(`.${entry}`)) : undefined;
}
