// The getter and setter that stand for a lazy member in a class body.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import { initializerBody, isGetterForm, knownKey, locateAt, usesSuper, type LazyNode } from "./member.js";
import type { Output } from "./output.js";
import { fillSlot, lacksSlot, readSlot, writeSlot, type SlotFields } from "./slots.js";

type Accessor = t.ClassMethod | t.ClassPrivateMethod;

export interface ClassMember {
  node: Exclude<LazyNode, t.ObjectMember>;
  attributes: Attributes;
  /** Builds the key, for use while the class is being defined. */
  key: () => t.Expression;
  /** Builds a reference to the member's record. A private member has only its slot. */
  record?: () => t.Expression;
  slot?: SlotFields;
}

export function accessorsOf(output: Output, member: ClassMember): Accessor[] {
  const { t } = output;
  const { node, attributes } = member;
  function accessor(
    kind: "get" | "set",
    key: t.Expression | t.PrivateName,
    params: t.Identifier[],
    statements: t.Statement[],
  ): Accessor {
    const body = t.blockStatement(statements);
    return t.isPrivateName(key)
      ? t.classPrivateMethod(kind, key, params, body, node.static)
      : t.classMethod(kind, key, params, body, "computed" in node && node.computed, node.static);
  }

  const getter = t.inheritsComments(accessor("get", node.key, [], getterBody(output, member)), node);
  const type = isGetterForm(node) ? node.returnType : node.typeAnnotation;
  if (type) getter.returnType = type;
  if (!attributes.writable && !attributes.late) return [getter];

  const value = output.sharedName("value");
  const setterKey = knownKey(node) === undefined ? member.key() : t.removeComments(t.cloneNode(node.key, true, true));
  const setter = accessor("set", setterKey, [t.identifier(value)], setterBody(output, member, t.identifier(value)));
  // These may belong to the next member.
  [setter.trailingComments, getter.trailingComments] = [getter.trailingComments, null];
  return [getter, setter];
}

function getterBody(output: Output, member: ClassMember): t.Statement[] {
  const { t } = output;
  const { attributes, record, slot } = member;
  const generalRead = (recordOf: () => t.Expression, initializer: t.Expression): t.Statement =>
    t.returnStatement(
      output.call(attributes.static ? "readStatic" : "readField", recordOf(), t.thisExpression(), initializer),
    );
  const statements = slot ? [readSlot(output, slot, Boolean(record))] : [];

  if (attributes.late) {
    const refuse = t.expressionStatement(output.call("unassigned", keyAtRunTime(output, member)));
    statements.push(record ? generalRead(record, t.functionExpression(null, [], t.blockStatement([refuse]))) : refuse);
  } else if (slot) {
    const name = output.sharedName("initializer");
    statements.push(
      t.variableDeclaration("const", [t.variableDeclarator(t.identifier(name), initializerOf(output, member))]),
    );
    if (record)
      statements.push(t.ifStatement(lacksSlot(output, slot, record()), generalRead(record, t.identifier(name))));
    statements.push(...fillSlot(output, slot, keyAtRunTime(output, member), t.identifier(name)));
  } else if (record) {
    statements.push(generalRead(record, initializerOf(output, member)));
  }
  return statements;
}

function setterBody(output: Output, member: ClassMember, value: t.Identifier): t.Statement[] {
  const { t } = output;
  const { attributes, record, slot, key } = member;
  if (!record)
    return writeSlot(
      output,
      slot as SlotFields,
      value,
      attributes.writable ? undefined : output.call("reassigned", key()),
    );
  return [
    t.expressionStatement(
      output.call(attributes.writable ? "writeLazy" : "writeOnce", record(), t.thisExpression(), value),
    ),
  ];
}

function initializerOf(output: Output, member: ClassMember): t.Expression {
  const { t } = output;
  const { node } = member;
  const body = initializerBody(output, node, () => keyAtRunTime(output, member));
  const isAsync = isGetterForm(node) && node.async;
  // Only an arrow can reach `super`, but capturing `this` would slow every call of the getter.
  return locateAt(
    node,
    usesSuper(output, body)
      ? t.arrowFunctionExpression([], body, isAsync)
      : t.functionExpression(null, [], body, false, isAsync),
  );
}

/** The variable behind a computed key is shared by all evaluations of a class in a loop; the record is not. */
function keyAtRunTime({ t }: Output, { node, key, record }: ClassMember): t.Expression {
  return record && knownKey(node) === undefined ? t.memberExpression(record(), t.identifier("key")) : key();
}
