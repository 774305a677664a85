import { memberOf } from "./memberOf.js";

/** The last step of a literal in which one member may have replaced another. */
export function finishLiteral(object: object): void {
  Reflect.ownKeys(object).forEach((key) => {
    const { get, set } = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    const member = memberOf(get);
    // A getter replaced a lazy value, whose setter must go with it.
    if (memberOf(set) && memberOf(set) !== member) Object.defineProperty(object, key, { set: undefined });
    if (member?.slot && !member.options.configurable) Object.defineProperty(object, key, { configurable: false });
  });
}
