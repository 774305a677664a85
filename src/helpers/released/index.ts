// What only the output of an earlier release calls. Nothing here may change what it does.
// Release 4313862 has a record and a read of its own, and release 3de8266 a few other signatures.

export { isObject } from "../reflection.js";
export { claimInherited, classMember, keepValue, slotMember, watchEarlyValues } from "./3de8266.js";
export {
  keepField,
  lazyEnumerableField,
  lazyField,
  lazySlotMember,
  lazyStatic,
  readField,
  readStatic,
} from "./classes.js";
export {
  appendMembers,
  finishLiteral,
  lazyProperty,
  lazySlotProperty,
  resettableProperty,
  setPrototype,
  withSuper,
} from "./literals.js";
export { keepAsProperty, writeLazy } from "./read.js";
