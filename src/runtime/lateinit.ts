import type { Key } from "../helpers/types.js";
import { validateOptions } from "../options.js";
import { expectOptions } from "./arguments.js";
import { decorate, legacyKind, type LegacyDescriptor } from "./decorator.js";
import { createLateMember, type LateinitOptions } from "./lateMember.js";

export type { LateinitOptions };

export interface LateinitDecorator {
  <This, Value>(value: undefined, context: ClassFieldDecoratorContext<This, Value>): void;
  <This, Value>(
    value: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): ClassAccessorDecoratorResult<This, Value>;
  (target: object, key: PropertyKey): void;
}

/** Makes a field throw when it is read before it is assigned. Works as a standard and as a legacy decorator. */
export const lateinit = function (...args: unknown[]): unknown {
  return decorate("@lateinit", args, { check, standard, legacy });
} as LateinitDecorator & ((options?: LateinitOptions) => LateinitDecorator);

function check(options: unknown): LateinitOptions {
  expectOptions(options, "@lateinit: the options");
  validateOptions(options, { readonly: [true, false], ignoreInitialUndefined: [true, false] });
  return { ...options };
}

function standard(_value: unknown, context: ClassMemberDecoratorContext, options: LateinitOptions): unknown {
  const { kind, name } = context;
  if (kind !== "accessor") expectField(kind, name);
  const { descriptor, locate, start } = createLateMember(context, options);
  function begin(receiver: object, value: unknown): void {
    if (context.static && !context.private) locate(receiver);
    start(receiver, value);
  }

  if (kind === "accessor") {
    return {
      get: descriptor.get,
      set: descriptor.set,
      init(this: object, value: unknown) {
        begin(this, value);
      },
    };
  }

  if (context.private) needsAccessor(name, "a decorator cannot guard a private field");
  const tooOld = "these decorators are older than 2023-11, and cannot act after a field is defined";
  if (!context.addInitializer) needsAccessor(name, tooOld);
  // Older decorators run an added initializer before the field's own, or never.
  let seen: "nothing" | "field" | "both" = "nothing";
  context.addInitializer(function () {
    if (seen === "nothing") needsAccessor(name, tooOld);
    seen = "both";
    // The field is a data property by now. Put the accessor in its place.
    const initial: unknown = Object.getOwnPropertyDescriptor(this, name)?.value;
    Object.defineProperty(this, name, descriptor);
    begin(this as object, initial);
  });
  return (initial: unknown) => {
    if (seen === "field") needsAccessor(name, tooOld);
    if (seen === "nothing") seen = "field";
    return initial;
  };
}

function legacy(home: object, key: Key, field: LegacyDescriptor | undefined, options: LateinitOptions): unknown {
  expectField(legacyKind(field), key);
  const isStatic = typeof home === "function";
  if (field?.initializer && !isStatic) {
    throw new TypeError(`@lateinit field "${String(key)}" takes no initializer. Assign it in the constructor`);
  }
  const { descriptor, install, start } = createLateMember({ name: key, static: isStatic }, options);
  // A static field is initialized before its decorators run.
  const initial: unknown = Object.getOwnPropertyDescriptor(home, key)?.value;
  install(home);
  start(home, initial);
  return descriptor;
}

function expectField(kind: string, key: Key): void {
  if (kind !== "field") throw new TypeError(`@lateinit goes on a field, not on the ${kind} "${String(key)}"`);
}

function needsAccessor(key: Key, reason: string): never {
  throw new TypeError(`Write \`@lateinit accessor ${String(key)}\`: ${reason}`);
}
