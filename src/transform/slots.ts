// The code around a class member's private slot. It is written out at each member, because V8
// makes a private read fast only in code that meets a single field.

import type { types as t } from "@babel/core";
import { locateAt } from "./member.js";
import type { Output } from "./output.js";

/** The names of two private fields. `ready` is `undefined` at first, `false` while the initializer runs, then `true`. */
export interface SlotFields {
  value: string;
  ready: string;
}

/** `#field in` throws on a primitive, with a message that would name the field. */
export function hasSlot(output: Output, slot: SlotFields): t.Expression {
  const { t } = output;
  return t.logicalExpression("&&", output.call("isObject", t.thisExpression()), fieldsOf(output, slot).has());
}

/** A later read. */
export function readSlot(output: Output, slot: SlotFields): t.Statement {
  const { ready, value } = fieldsOf(output, slot);
  return output.template.statement.ast`if (${ready()} === true) return ${value()};`;
}

/** The same for any receiver. To let a primitive throw costs nothing, where `hasSlot` would double the time. */
export function readSlotIfAny(output: Output, slot: SlotFields): t.Statement {
  const { has, ready, value } = fieldsOf(output, slot);
  return output.template.statement.ast`try { if (${has()} && ${ready()} === true) return ${value()}; } catch {}`;
}

/** A first read. */
export function fillSlot(
  output: Output,
  slot: SlotFields,
  key: t.Expression,
  result: t.Expression,
  isRetried = false,
): t.Statement[] {
  const { t, template } = output;
  const { ready, value } = fieldsOf(output, slot);
  // Only a private getter form is retried here, and nothing can reset or assign that.
  const forgetRejection = (): t.Expression =>
    template.expression.ast`isFulfilled => ${ready()} = isFulfilled || void 0`;
  const kept = isRetried ? output.call("watchOutcome", result, forgetRejection()) : result;
  const name = (): t.Identifier => t.identifier(output.sharedName("result"));
  return template.statements.ast`
    if (${ready()} === false) ${output.call("circular", key)};
    ${ready()} = false;
    try {
      ${locateAt(result, t.variableDeclaration("const", [t.variableDeclarator(name(), kept)]))}
      ${value()} = ${name()};
      ${ready()} = true;
      return ${name()};
    } finally {
      ${ready()} ||= void 0;
    }
  `;
}

/** With `refusal`, only the first write is allowed. */
export function writeSlot(
  output: Output,
  slot: SlotFields,
  newValue: t.Expression,
  refusal?: t.Expression,
): t.Statement[] {
  const { t, template } = output;
  const { ready, value } = fieldsOf(output, slot);
  const guard = refusal ? [t.ifStatement(ready(), t.expressionStatement(refusal))] : [];
  return [...guard, ...template.statements.ast`${value()} = ${newValue}; ${ready()} = true;`];
}

/** The `Slot` through which the helpers reach the fields. */
export function slotAccess(output: Output, slot: SlotFields): t.Expression {
  const { has, ready, value } = fieldsOf(output, slot, () => output.t.identifier("object"));
  return output.template.expression.ast`{
    load: object => ${has()} && (${ready()} ? { value: ${value()} } : ${ready()} === false ? { reading: object } : {}),
    save(object, state) {
      ${value()} = state.value;
      ${ready()} = "value" in state || void 0;
    }
  }`;
}

function fieldsOf(
  output: Output,
  slot: SlotFields,
  object: () => t.Expression = output.t.thisExpression,
): { has: () => t.Expression } & Record<"ready" | "value", () => t.MemberExpression> {
  const { t } = output;
  return {
    has: () => t.binaryExpression("in", output.privateName(slot.ready), object()),
    ready: () => t.memberExpression(object(), output.privateName(slot.ready)),
    value: () => t.memberExpression(object(), output.privateName(slot.value)),
  };
}
