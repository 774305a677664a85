// `babel-plugin-lazy-properties/helpers`: what code compiled with `helpers: "import"` calls.
// Such code must keep working, so these names and signatures only ever grow.

export { writeOnce } from "./attributes.js";
export { claimEnumerableField, claimField, claimInherited, claimStatic, watchEarlyValues } from "./claims.js";
export { classMember, instanceMember, startStaticRead } from "./classes.js";
export { circular, reassigned, unassigned } from "./errors.js";
export { resettableLiteral, resettableStatic } from "./forget.js";
export { joinParts, lazy, lazyEach, lazyInOrder } from "./literals.js";
export { keepValue, startRead } from "./read.js";
export { isObject, nameFunction, toKey } from "./reflection.js";
export { retryable, retrying, watchOutcome } from "./retry.js";
export { assignMembers, inSlot, lazyObject, slotStep } from "./slotLiterals.js";
export { slotMember } from "./slots.js";
export { mayStayAccessor } from "./valueGetters.js";

export * from "./released/index.js";
