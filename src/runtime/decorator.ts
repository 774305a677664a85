// What the two decorators share: they may be used bare or called, under either protocol.

export interface Protocols<Options> {
  /** Checks the options, where the decorator is written. */
  check(options: unknown): Options;
  standard(value: unknown, context: ClassMemberDecoratorContext, options: Options): unknown;
  legacy(target: object, key: string | symbol, descriptor: LegacyDescriptor | undefined, options: Options): unknown;
}

/** For a field, tsc passes no descriptor, and Babel one with `initializer`. */
export interface LegacyDescriptor extends PropertyDescriptor {
  initializer?: (() => unknown) | null;
}

/** Applies the decorator called `name` to a member, or returns one that will, if `args` are only its options. */
export function decorate<Options>(name: string, args: unknown[], protocols: Protocols<Options>): unknown {
  function apply(options: Options, [target, second, descriptor]: unknown[]): unknown {
    const context = typeof second === "object" ? (second as DecoratorContext) : undefined;
    if (second === undefined || context?.kind === "class" || typeof descriptor === "number") {
      throw new TypeError(`${name} goes on a member of a class, not on the class or on a parameter`);
    }
    if (context) return protocols.standard(target, context, options);
    const key = typeof second === "symbol" ? second : `${second as string | number}`;
    return protocols.legacy(target as object, key, descriptor as LegacyDescriptor | undefined, options);
  }

  const [first = {}] = args;
  if (args.length > 1 || typeof first === "function") return apply(protocols.check({}), args);
  const options = protocols.check(first);
  return (...later: unknown[]) => apply(options, later);
}

export function legacyKind(descriptor: LegacyDescriptor | undefined): ClassMemberDecoratorContext["kind"] {
  if (!descriptor || "initializer" in descriptor) return "field";
  return descriptor.get ? "getter" : descriptor.set ? "setter" : "method";
}
