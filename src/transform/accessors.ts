// The getter and setter that stand for a lazy member in a class body.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import { initializerOf, isGetterForm, knownKey, locateAt, straightBodyOf, type LazyNode } from "./member.js";
import type { HelperName, Output } from "./output.js";
import { fillSlot, readSlot, readSlotIfAny, untilRejected, writeSlot, type Compute, type SlotNames } from "./slots.js";

type Accessor = t.ClassMethod | t.ClassPrivateMethod;

export interface ClassMember {
  node: Exclude<LazyNode, t.ObjectMember>;
  attributes: Attributes;
  isRetried: boolean;
  /** Builds the key, for use while the class is being defined. */
  key: () => t.Expression;
  /** Builds a reference to the member's record. A private member has only its slot. */
  record?: () => t.Expression;
  slot?: SlotNames;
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
  // With locations, coverage tools count the getter form as a function.
  if (isGetterForm(node)) locateAt(node.body, locateAt(node, getter).body);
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
  if (!record) return privateRead(output, member, slot as SlotNames);
  const fastPath = slot ? [readSlotIfAny(output, slot)] : [];
  if (attributes.late) return [...fastPath, t.returnStatement(output.call("readLate", record(), t.thisExpression()))];
  return [...fastPath, ...firstRead(output, member, record)];
}

/** The initializer stands in the getter itself, so that a chain of first reads takes one frame for each. */
function firstRead(output: Output, member: ClassMember, record: () => t.Expression): t.Statement[] {
  const { t, template } = output;
  const read = (): t.Identifier => t.identifier(output.sharedName("read"));
  const { opening, start, finish } = member.slot ? slotCalls(output, record) : helperCalls(output, member, record);
  function keep(result: t.Expression): t.Statement {
    const value = member.isRetried ? output.call("retryable", record(), t.thisExpression(), result) : result;
    return locateAt(value, t.returnStatement(finish(read(), value)));
  }
  return template.statements.ast`
    ${opening}
    const ${read()} = ${start};
    if (${read()}.hasValue) return ${read()}.value;
    try {
      ${computeAnd(output, member, keep)}
    } finally {
      ${read()}.reading = void 0;
    }
  `;
}

/** The calls before and after the initializer, and what they need to stand ahead of them. */
interface ReadCalls {
  opening: t.Statement[];
  start: t.Expression;
  finish: (read: t.Expression, value: t.Expression) => t.Expression;
}

function helperCalls(output: Output, { attributes }: ClassMember, record: () => t.Expression): ReadCalls {
  return {
    opening: [],
    start: output.call(attributes.static ? "startStaticRead" : "startRead", record(), output.t.thisExpression()),
    finish: (read, value) => output.call("finishRead", read, value),
  };
}

/** A slot's record has methods for this. It goes into a variable, as the body may shadow the class's name. */
function slotCalls(output: Output, record: () => t.Expression): ReadCalls {
  const { t, template } = output;
  const member = (): t.Identifier => t.identifier(output.sharedName("member"));
  return {
    opening: template.statements.ast`const ${member()} = ${record()};`,
    start: template.expression.ast`${member()}.start(this)`,
    finish: (read, value) => template.expression.ast`${member()}.finish(${read}, ${value})`,
  };
}

function privateRead(output: Output, member: ClassMember, slot: SlotNames): t.Statement[] {
  const laterRead = readSlot(output, slot);
  if (member.attributes.late) return [laterRead, output.t.returnStatement(failure(output, member, "unassigned"))];
  const onCycle = output.t.expressionStatement(failure(output, member, "circular"));
  const compute: Compute = (use) =>
    computeAnd(output, member, (value) => use(member.isRetried ? untilRejected(output, slot, value) : value));
  return [laterRead, ...fillSlot(output, slot, onCycle, compute)];
}

/** The statements that compute the member's value. `use` makes the last of them, with a location for coverage tools. */
function computeAnd(output: Output, member: ClassMember, use: (value: t.Expression) => t.Statement): t.Statement[] {
  const body = straightBodyOf(output, member.node);
  if (body) return [...body.statements, output.t.inheritsComments(use(body.value), body.last)];
  return [use(initializerOf(output, member.node, () => keyAtRunTime(output, member)))];
}

/** A call that throws for a private member. It stands at the member's key, which is what a code frame then shows. */
function failure(output: Output, { node, key }: ClassMember, helper: HelperName): t.Expression {
  const call = output.call(helper, key());
  locateAt(node.key, call.callee);
  return call;
}

function setterBody(output: Output, member: ClassMember, value: t.Identifier): t.Statement[] {
  const { t } = output;
  const { attributes, record, slot } = member;
  if (record) {
    const helper = attributes.writable ? "assignValue" : "writeOnce";
    return [t.expressionStatement(output.call(helper, record(), t.thisExpression(), value))];
  }
  const refusal = attributes.writable ? undefined : t.expressionStatement(failure(output, member, "reassigned"));
  return writeSlot(output, slot as SlotNames, value, refusal);
}

/** The variable behind a computed key is shared by all evaluations of a class in a loop; the record is not. */
function keyAtRunTime({ t }: Output, { node, key, record }: ClassMember): t.Expression {
  return record && knownKey(node) === undefined ? t.memberExpression(record(), t.identifier("key")) : key();
}
