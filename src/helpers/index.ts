// `babel-plugin-lazy-properties/helpers`: what code compiled with `helpers: "import"` calls.
// Such code must keep working, so these names and signatures only ever grow.

export { claimEnumerableField, claimField, claimFromBase, claimStatic, overridingBase } from "./claims.js";
export { circular, reassigned, unassigned } from "./errors.js";
export { instanceMember, withAccessorAttributes } from "./instances.js";
export { readLate, writeOnce } from "./late.js";
export { joinParts, lazy, lazyEach, lazyGetters, lazyInOrder } from "./literals.js";
export { enumerableMember, startStaticRead, staticMember } from "./notedMembers.js";
export { assignValue, finishRead, startRead } from "./read.js";
export { nameFunction, onlyKey, toKey } from "./reflection.js";
export { resettableLiteral, resettableStatic } from "./resettable.js";
export { retryable, retrying, watchOutcome } from "./retry.js";
export { memberInSlot } from "./slotFields.js";
export { assignMembers, inSlot, lazyObject, slotStep } from "./slotLiterals.js";
export { mayStayAccessor } from "./valueGetters.js";

export * from "./released/index.js";
