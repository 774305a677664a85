// `babel-plugin-lazy-properties/helpers`: what code compiled with `helpers: "import"` calls.
// Such code must keep working, so these names and signatures only ever grow.

export { appendMembers } from "./appendMembers.js";
export { assignMembers } from "./assignMembers.js";
export { circular } from "./circular.js";
export { claimEnumerableField } from "./claimEnumerableField.js";
export { claimField } from "./claimField.js";
export { claimInherited } from "./claimInherited.js";
export { claimStatic } from "./claimStatic.js";
export { finishLiteral } from "./finishLiteral.js";
export { keepAsProperty } from "./keepAsProperty.js";
export { keepField } from "./keepField.js";
export { lazyEnumerableField } from "./lazyEnumerableField.js";
export { lazyField } from "./lazyField.js";
export { lazyObject } from "./lazyObject.js";
export { lazyProperty } from "./lazyProperty.js";
export { lazySlotMember } from "./lazySlotMember.js";
export { lazySlotProperty } from "./lazySlotProperty.js";
export { lazyStatic } from "./lazyStatic.js";
export { nameFunction } from "./nameFunction.js";
export { readField } from "./readField.js";
export { readStatic } from "./readStatic.js";
export { reassigned } from "./reassigned.js";
export { resettableProperty } from "./resettableProperty.js";
export { resettableStatic } from "./resettableStatic.js";
export { setPrototype } from "./setPrototype.js";
export { toKey } from "./toKey.js";
export { unassigned } from "./unassigned.js";
export { watchEarlyValues } from "./watchEarlyValues.js";
export { withSuper } from "./withSuper.js";
export { writeLazy } from "./writeLazy.js";
export { writeOnce } from "./writeOnce.js";
