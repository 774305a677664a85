/** Adds plain members that follow a lazy one, as the literal itself would have. */
export function appendMembers(object: object, part: object): void {
  Reflect.ownKeys(part).forEach((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(part, key) as PropertyDescriptor;
    // One half of an accessor leaves the other half as it is.
    if (descriptor.get && !descriptor.set) delete descriptor.set;
    if (descriptor.set && !descriptor.get) delete descriptor.get;
    Object.defineProperty(object, key, descriptor);
  });
}
