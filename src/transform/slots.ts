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

/** A later read. */
export function readSlot(output: Output, slot: SlotFields): t.Statement {
  const { ready, value } = fieldsOf(output, slot);
  return output.template.statement.ast`if (${ready()} === true) return ${value()};`;
}

/** The same for any receiver. To let a primitive throw costs nothing, where a test would double the time. */
export function readSlotIfAny(output: Output, slot: SlotFields): t.Statement {
  const { has, ready, value } = fieldsOf(output, slot);
  return output.template.statement.ast`try { if (${has()} && ${ready()} === true) return ${value()}; } catch {}`;
}

/** The first read of a private member. */
export function fillSlot(
  output: Output,
  slot: SlotFields,
  key: t.Expression,
  result: t.Expression,
  isRetried: boolean,
): t.Statement[] {
  const { template } = output;
  const { ready } = fieldsOf(output, slot);
  // Nothing can reset or assign a private getter form, so no newer value needs guarding.
  const forgetRejection = (): t.Expression =>
    template.expression.ast`isFulfilled => ${ready()} = isFulfilled || void 0`;
  const { enter, compute, keep, leave } = firstRead(output, slot, key);
  return template.statements.ast`
    ${enter}
    try {
      ${compute(isRetried ? output.call("watchOutcome", result, forgetRejection()) : result)}
      ${keep}
    } finally {
      ${leave}
    }
  `;
}

/** The first read of a public one, which takes the general path where it has no slot, or a proxy may have kept a value. */
export function fillSlotIfAny(
  output: Output,
  slot: SlotFields,
  key: t.Expression,
  result: t.Expression,
  { record, start }: { record: () => t.Expression; start: t.Expression },
): t.Statement[] {
  const { t, template } = output;
  const state = (): t.Identifier => t.identifier(output.sharedName("state"));
  // `#field in` throws on a primitive, with a message that would name the field.
  const isObject = output.call("isObject", t.thisExpression());
  const { enter, compute, keep, leave, name } = firstRead(output, slot, key);
  return template.statements.ast`
    const ${state()} = ${isObject} && ${fieldsOf(output, slot).has()} && !${record()}.symbol ? void 0 : ${start};
    if (!${state()}) { ${enter} } else if ("value" in ${state()}) return ${state()}.value;
    try {
      ${compute(result)}
      if (${state()}) return ${output.call("keepValue", record(), t.thisExpression(), name())};
      ${keep}
    } finally {
      if (${state()}) ${state()}.reading = void 0;
      else ${leave}
    }
  `;
}

function firstRead(output: Output, slot: SlotFields, key: t.Expression) {
  const { t, template } = output;
  const { ready, value } = fieldsOf(output, slot);
  const name = (): t.Identifier => t.identifier(output.sharedName("result"));
  return {
    name,
    enter: template.statements.ast`if (${ready()} === false) ${output.call("circular", key)}; ${ready()} = false;`,
    // With a location, coverage tools count the initializer as a statement.
    compute: (result: t.Expression): t.Statement =>
      t.variableDeclaration("const", [locateAt(result, t.variableDeclarator(name(), result))]),
    keep: template.statements.ast`${value()} = ${name()}; ${ready()} = true; return ${name()};`,
    leave: template.statement.ast`${ready()} ||= void 0;`,
  };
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
