export function isPrototype(object: object): boolean {
  return (object.constructor as { prototype?: unknown } | undefined)?.prototype === object;
}
