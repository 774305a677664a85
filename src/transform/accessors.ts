// The getter and setter that stand for a lazy member in a class body.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import { initializerOf, isGetterForm, knownKey, locateAt, type LazyNode } from "./member.js";
import type { Output } from "./output.js";
import { fillSlot, fillSlotIfAny, readSlot, readSlotIfAny, writeSlot, type SlotFields } from "./slots.js";

type Accessor = t.ClassMethod | t.ClassPrivateMethod;

export interface ClassMember {
  node: Exclude<LazyNode, t.ObjectMember>;
  attributes: Attributes;
  isRetried: boolean;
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
    if (t.isPrivateName(key)) return t.classPrivateMethod(kind, key, params, body, node.static);
    const { accessibility, computed, override } = node as t.ClassProperty;
    return Object.assign(t.classMethod(kind, key, params, body, computed, node.static), { accessibility, override });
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
  const { attributes, isRetried, record, slot } = member;
  if (!slot) return generalRead(output, member, record as () => t.Expression);
  const key = keyAtRunTime(output, member);
  if (!record) return [readSlot(output, slot), ...fillSlot(output, slot, key, valueOf(output, member), isRetried)];

  // In the general form, a type checker can infer the type.
  const firstRead =
    attributes.late || isRetried || output.keepsSource
      ? generalRead(output, member, record)
      : fillSlotIfAny(output, slot, key, valueOf(output, member), { record, start: startRead(output, member, record) });
  return [readSlotIfAny(output, slot), ...firstRead];
}

/** The initializer stands in the getter itself, so that a chain of first reads takes one frame for each. */
function generalRead(output: Output, member: ClassMember, record: () => t.Expression): t.Statement[] {
  const { t, template } = output;
  const state = (): t.Identifier => t.identifier(output.sharedName("state"));
  let value = valueOf(output, member);
  if (member.isRetried) value = output.call("retryable", record(), t.thisExpression(), value);
  const result = t.returnStatement(output.call("keepValue", record(), t.thisExpression(), value));
  // With a location, coverage tools count the initializer as a statement.
  if (!isGetterForm(member.node) && member.node.value) locateAt(member.node.value, result);
  return template.statements.ast`
    const ${state()} = ${startRead(output, member, record)};
    if ("value" in ${state()}) return ${state()}.value;
    try {
      ${result}
    } finally {
      ${state()}.reading = void 0;
    }
  `;
}

function startRead(output: Output, { attributes }: ClassMember, record: () => t.Expression): t.Expression {
  return output.call(attributes.static ? "startStaticRead" : "startRead", record(), output.t.thisExpression());
}

function valueOf(output: Output, member: ClassMember): t.Expression {
  const key = (): t.Expression => keyAtRunTime(output, member);
  return member.attributes.late ? output.call("unassigned", key()) : initializerOf(output, member.node, key);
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
  const args = [record(), t.thisExpression(), value];
  const write = attributes.writable
    ? output.call("keepValue", ...args, t.booleanLiteral(true))
    : output.call("writeOnce", ...args);
  return [t.expressionStatement(write)];
}

/** The variable behind a computed key is shared by all evaluations of a class in a loop; the record is not. */
function keyAtRunTime({ t }: Output, { node, key, record }: ClassMember): t.Expression {
  return record && knownKey(node) === undefined ? t.memberExpression(record(), t.identifier("key")) : key();
}
