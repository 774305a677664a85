import { claimEnumerableField, claimField } from "../helpers/claims.js";
import type { Initializer, Key } from "../helpers/types.js";
import { createClassMember } from "./classMember.js";
import { decorate, legacyKind, type LegacyDescriptor } from "./decorator.js";
import { defineMember } from "./defineLazy.js";
import { checkOptions, type LazyOptions, type Settings } from "./settings.js";

export interface LazyDecoratorOptions<This = unknown, Value = unknown> extends LazyOptions<This, Value> {
  /** Keep one value for all instances. The first one to be read computes it. */
  shared?: boolean;
  /**
   * Whether an assignment may replace the value. A setter beside the getter takes precedence.
   * @default false
   */
  writable?: boolean;
}

export interface LazyDecorator<This = unknown, Value = unknown> {
  <T extends This, V extends Value>(getter: (this: T) => V, context: ClassGetterDecoratorContext<T, V>): (this: T) => V;
  <V extends Value>(
    target: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<V>,
  ): TypedPropertyDescriptor<V>;
}

/** Makes a getter run once. Works as a standard and as a legacy decorator. */
export function lazy<This, Value>(
  getter: (this: This) => Value,
  context: ClassGetterDecoratorContext<This, Value>,
): (this: This) => Value;
export function lazy<Value>(
  target: object,
  key: PropertyKey,
  descriptor: TypedPropertyDescriptor<Value>,
): TypedPropertyDescriptor<Value>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that cacheIf needs no annotations
export function lazy<This = any, Value = any>(options?: LazyDecoratorOptions<This, Value>): LazyDecorator<This, Value>;
export function lazy(...args: unknown[]): unknown {
  return decorate("@lazy", args, { check, standard, legacy });
}

function check(options: unknown): Settings {
  const settings = checkOptions(options, "@lazy", { shared: [true, false] });
  // Like the getter form, a getter is read-only.
  return { ...settings, writable: settings.writable ?? false };
}

function standard(getter: unknown, context: ClassMemberDecoratorContext, settings: Settings): Initializer {
  expectGetter(context.kind, context.name);
  const { member, descriptor, locate } = createClassMember(context, getter as Initializer, settings);
  if (!context.private) {
    context.addInitializer(function () {
      locate(this as object);
      if (!context.static) (member.options?.enumerable ? claimEnumerableField : claimField)(member, this as object);
    });
  }
  return descriptor.get;
}

function legacy(home: object, key: Key, descriptor: LegacyDescriptor | undefined, settings: Settings): unknown {
  expectGetter(legacyKind(descriptor), key);
  const { get, set } = descriptor as { get: Initializer; set?: Settings["set"] };
  defineMember(home, key, get, { ...settings, set });
  return Object.getOwnPropertyDescriptor(home, key);
}

function expectGetter(kind: string, key: Key): void {
  if (kind === "getter") return;
  const name = String(key);
  throw new TypeError(
    kind === "field" || kind === "accessor"
      ? `@lazy cannot defer the field "${name}", because a decorator does not control when a field's initializer runs. ` +
          `Write \`lazy ${name} = …\` with babel-plugin-lazy-properties, or \`@lazy get ${name}() { … }\``
      : `@lazy goes on a getter, not on the ${kind} "${name}". Write \`@lazy get ${name}() { … }\``,
  );
}
