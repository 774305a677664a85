// Release 4313862 built every literal in steps, around an accessor that all objects from one site share.

import { lazyError } from "../errors.js";
import { loadNoted } from "../hiddenState.js";
import { findDescriptor } from "../reflection.js";
import type { literalSlot } from "../slotLiterals.js";
import { keepInSlot, loadSlot } from "../slots.js";
import type { Attributes, Initializer, Key, Member as CurrentMember, Origin, Step } from "../types.js";
import { keepAsProperty, markAccessor, memberOf, readLazy, saveState, writeLazy, type Member } from "./read.js";

interface SlotAttributes extends Attributes {
  /** A later member of the literal may replace this one, so `finishLiteral` is to lock it. */
  replaceable?: boolean;
}

/** A lazy member of an object literal. */
export function lazyProperty(key: Key, options: Attributes): Step<Initializer> {
  const member: Member = { key, options, load: loadNoted, keep: keepAsProperty, running: [], settled: { key } };
  function missing(): never {
    throw lazyError(TypeError, key, "has no initializer", missing);
  }
  const accessor = literalAccessor(member, function () {
    return readLazy(member, this, missing);
  });
  return (object, initializer) => {
    saveState(member, object, { initializer, owner: object });
    Object.defineProperty(object, key, accessor);
  };
}

/** A lazy member of an object literal, under `cache: "slot"`. */
export function lazySlotProperty(key: Key, options: SlotAttributes, createSlot: typeof literalSlot): Step<Initializer> {
  // A subclass puts its private fields on whatever its base constructor returns.
  function Base(object: object): object {
    return object;
  }
  function missing(): never {
    const problem = 'is in a private slot (cache: "slot"), which a proxy or a copy does not have';
    throw lazyError(TypeError, key, problem, missing);
  }
  function keep(member: CurrentMember, receiver: object, value: unknown, assigned?: boolean): true {
    if (assigned && !loadSlot(member, receiver)) missing();
    keepInSlot(member, receiver, value, false);
    // As with any property, an assignment gives an heir a key of its own.
    const isInherited =
      assigned && findDescriptor(receiver, key)?.get === member.get && !Object.getOwnPropertyDescriptor(receiver, key);
    if (isInherited) Reflect.defineProperty(receiver, key, accessor);
    return true;
  }
  const Holder = createSlot(Base as unknown as new () => object, (receiver) => readLazy(member, receiver, missing));
  const member: Member = { key, options, load: loadSlot, keep, running: [], slot: Holder };
  const accessor = literalAccessor(member, Holder.get);
  if (!options.replaceable) accessor.configurable = options.configurable;
  return (object, initializer) => {
    Holder.save(new Holder(object), { initializer });
    Object.defineProperty(object, key, accessor);
  };
}

/** The descriptor that all objects from one literal share. With a getter each, V8 would make them dictionaries. */
function literalAccessor(member: Member, get: (this: object) => unknown): PropertyDescriptor {
  const { enumerable, writable } = member.options;
  function set(this: object, value: unknown): void {
    writeLazy(member, this, value);
  }
  member.get = markAccessor(get, member);
  member.set = markAccessor(set, member);
  // Without `set`, a setter that stands earlier in the literal is kept.
  return writable ? { get, set, enumerable, configurable: true } : { get, enumerable, configurable: true };
}

/** Like `create(key, ...rest)`, but each object also keeps its initializer for good. */
export function resettableProperty<Rest extends unknown[]>(
  create: (key: Key, ...rest: Rest) => Step<Initializer>,
  key: Key,
  ...rest: Rest
): Step<Initializer> {
  const step = create(key, ...rest);
  const symbol = Symbol("lazy");
  return (object, initializer) => {
    step(object, initializer);
    const member = memberOf(Object.getOwnPropertyDescriptor(object, key)?.get) as Member;
    const origin: Origin = () => ({ member, initializer });
    Object.defineProperty(object, symbol, { value: origin, configurable: true });
  };
}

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

/** `__proto__: prototype`, after a lazy member. */
export function setPrototype(object: object, prototype: unknown): void {
  if (prototype === null || Object(prototype) === prototype) Object.setPrototypeOf(object, prototype as object | null);
}

/**
 * Wraps a step whose part uses `super`. The part's methods look `super` up from the part, so its
 * prototype forwards to whatever the object's prototype is at that moment. With `method`, the
 * step takes only that method of the part.
 */
export function withSuper(step: Step<unknown>, method?: string): Step<Record<string, unknown>> {
  return (object, part) => {
    step(object, method ? part[method] : part);
    const parent = (): object => Object.getPrototypeOf(object) as object;
    const handler: ProxyHandler<object> = {
      get: (_, key, receiver) => Reflect.get(parent(), key, receiver) as unknown,
      set: (_, key, value, receiver) => Reflect.set(parent(), key, value, receiver),
    };
    Object.setPrototypeOf(part, new Proxy({}, handler));
  };
}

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
