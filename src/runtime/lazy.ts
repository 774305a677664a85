import { claimEnumerableField } from "../helpers/claimEnumerableField.js";
import { claimField } from "../helpers/claimField.js";
import type { Initializer, Key } from "../helpers/types.js";
import { chainOf } from "./chain.js";
import { createClassMember, type ClassMember } from "./classMember.js";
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
  <V extends Value>(target: This, key: PropertyKey, descriptor: TypedPropertyDescriptor<V>): TypedPropertyDescriptor<V>;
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
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript infers nothing from the member that a call decorates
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
  const created = createClassMember(context, getter as Initializer, settings);
  const { member } = created;
  if (context.private) return created.descriptor.get;

  let isInstalled = false;
  context.addInitializer(function () {
    const self = this as object;
    if (!isInstalled) install(created, self);
    isInstalled = true;
    if (!context.static) (member.options.enumerable ? claimEnumerableField : claimField)(member, self);
  });
  return created.descriptor.get;
}

/** A standard decorator supplies only the getter. The rest of the accessor waits for the class or its first instance. */
function install({ member, descriptor, belongTo }: ClassMember, self: object): void {
  const ownAccessor = (object: object) => Object.getOwnPropertyDescriptor(object, member.key);
  // There is none if another decorator has wrapped the getter.
  const home = chainOf(self).find((link) => ownAccessor(link)?.get === descriptor.get);
  if (home) Reflect.defineProperty(home, member.key, { ...descriptor, set: ownAccessor(home)?.set ?? descriptor.set });
  if (member.options.static) belongTo(home ?? self);
  else if (home) belongTo(home);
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
