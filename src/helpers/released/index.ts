// What only the output of release 0.1 calls. Nothing here may change what it does or the records it makes.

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
