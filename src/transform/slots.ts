// The code around a class member's private slot. It is written out at each member, because V8
// makes a private read fast only in code that meets a single field.

import type { types as t } from "@babel/core";
import { isAnonymousFunction, locateAt, namedBy } from "./member.js";
import type { Output } from "./output.js";

/** The names of two private fields. `status` is `undefined` at first, and `true` once there is a value. */
export interface SlotNames {
  value: string;
  status: string;
}

/** A later read. */
export function readSlot(output: Output, slot: SlotNames): t.Statement {
  const { status, value } = fieldsOf(output, slot);
  return output.template.statement.ast`if (${status()} === true) return ${value()};`;
}

/** The same for any receiver. To let a primitive throw costs nothing, where a test would double the time. */
export function readSlotIfAny(output: Output, slot: SlotNames): t.Statement {
  const { has, status, value } = fieldsOf(output, slot);
  return output.template.statement.ast`try { if (${has()} && ${status()} === true) return ${value()}; } catch {}`;
}

/** Gives the statements that compute a member's value. `use` makes the last of them. */
export type Compute = (use: (value: t.Expression) => t.Statement) => t.Statement[];

/** The first read of a private member, whose `status` is `false` meanwhile. */
export function fillSlot(output: Output, slot: SlotNames, onCycle: t.Statement, compute: Compute): t.Statement[] {
  const { status } = fieldsOf(output, slot);
  return output.template.statements.ast`
    if (${status()} === false) ${onCycle}
    ${status()} = false;
    try {
      ${compute((value) => declareResult(output, value))}
      ${writeSlot(output, slot, resultOf(output))}
      return ${resultOf(output)};
    } finally {
      ${status()} ||= void 0;
    }
  `;
}

function resultOf(output: Output): t.Identifier {
  return output.t.identifier(output.sharedName("result"));
}

function declareResult(output: Output, value: t.Expression): t.Statement {
  const { t } = output;
  // A function must not take its name from the variable.
  const init = isAnonymousFunction(output, value) ? namedBy(output, t.stringLiteral(""), value) : value;
  // With a location, coverage tools count the initializer as a statement.
  return t.variableDeclaration("const", [locateAt(init, t.variableDeclarator(resultOf(output), init))]);
}

/** Has the slot keep `promise` only until it rejects. Nothing can reset or assign a private getter form in between. */
export function untilRejected(output: Output, slot: SlotNames, promise: t.Expression): t.Expression {
  const { status } = fieldsOf(output, slot);
  const listener = output.template.expression.ast`isFulfilled => ${status()} = isFulfilled || void 0`;
  return output.call("watchOutcome", promise, listener);
}

/** With `refusal`, only the first write is allowed. */
export function writeSlot(
  output: Output,
  slot: SlotNames,
  newValue: t.Expression,
  refusal?: t.Statement,
): t.Statement[] {
  const { t, template } = output;
  const { status, value } = fieldsOf(output, slot);
  const guard = refusal ? [t.ifStatement(status(), refusal)] : [];
  return [...guard, ...template.statements.ast`${value()} = ${newValue}; ${status()} = true;`];
}

/** The `SlotFields` through which the helpers reach the fields. */
export function fieldAccess(output: Output, slot: SlotNames): t.Expression {
  const { has, status, value } = fieldsOf(output, slot, () => output.t.identifier("object"));
  return output.template.expression.ast`{
    has: object => ${has()},
    read(object) {
      return { status: ${status()}, value: ${value()} };
    },
    write(object, status, value) {
      ${status()} = status;
      ${value()} = value;
    }
  }`;
}

function fieldsOf(
  output: Output,
  slot: SlotNames,
  object: () => t.Expression = output.t.thisExpression,
): { has: () => t.Expression } & Record<"status" | "value", () => t.MemberExpression> {
  const { t } = output;
  return {
    has: () => t.binaryExpression("in", output.privateName(slot.status), object()),
    status: () => t.memberExpression(object(), output.privateName(slot.status)),
    value: () => t.memberExpression(object(), output.privateName(slot.value)),
  };
}
