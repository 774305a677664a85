// The code around a class member's private slot. It is written out at each member, because V8
// makes a private read fast only in code that meets a single field.

import type { types as t } from "@babel/core";
import type { Output } from "./output.js";

/** The names of two private fields. `ready` is `undefined` at first, `false` while the initializer runs, then `true`. */
export interface SlotFields {
  value: string;
  ready: string;
}

/** A later read. A public getter can meet receivers without the fields. */
export function readSlot(output: Output, slot: SlotFields, isPublic: boolean): t.Statement {
  const { t } = output;
  const { has, ready, value } = fieldsOf(output, slot);
  const isReady = t.binaryExpression("===", ready(), t.booleanLiteral(true));
  return t.ifStatement(isPublic ? t.logicalExpression("&&", has(), isReady) : isReady, t.returnStatement(value()));
}

/** Whether a first read needs the general path: once `symbol` exists, a proxy may have kept a value under it. */
export function lacksSlot(output: Output, slot: SlotFields, record: t.Expression): t.Expression {
  return output.template.expression.ast`!(${fieldsOf(output, slot).has()}) || ${record}.symbol`;
}

/** A first read. */
export function fillSlot(
  output: Output,
  slot: SlotFields,
  key: t.Expression,
  initializer: t.Expression,
): t.Statement[] {
  const { ready, value } = fieldsOf(output, slot);
  return output.template.statements.ast`
    if (${ready()} === false) ${output.call("circular", key)};
    ${ready()} = false;
    try {
      ${value()} = ${initializer}.call(this);
      ${ready()} = true;
    } finally {
      ${ready()} ||= void 0;
    }
    return ${value()};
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
    load: object => ${has()} && (${ready()} ? { value: ${value()} } : {}),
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
): Record<"has" | "ready" | "value", () => t.Expression> {
  const { t } = output;
  return {
    has: () => t.binaryExpression("in", output.privateName(slot.ready), object()),
    ready: () => t.memberExpression(object(), output.privateName(slot.ready)),
    value: () => t.memberExpression(object(), output.privateName(slot.value)),
  };
}
