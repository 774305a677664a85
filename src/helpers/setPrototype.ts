/** `__proto__: prototype`, after a lazy member. */
export function setPrototype(object: object, prototype: unknown): void {
  if (prototype === null || Object(prototype) === prototype) Object.setPrototypeOf(object, prototype as object | null);
}
