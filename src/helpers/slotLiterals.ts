// Object literals under `cache: "slot"`. A getter for each object puts V8 in dictionary mode, so the
// objects from a simple literal share one, and are built in steps that add it in its place.

import { lazyError } from "./errors.js";
import { literalMember, setOptions } from "./literals.js";
import { markGetter } from "./read.js";
import { defineAccessor, findDescriptor, hasOwn } from "./reflection.js";
import { keepInSlot, loadSlot } from "./slots.js";
import { hasValue } from "./states.js";
import type { Attributes, Initializer, Key, LiteralSlot, Member, Slot, State, Step } from "./types.js";

/** Gives any literal's member a slot. That is a variable, as the member has but one object. */
export function inSlot(member: Member): Member {
  const literal = member.object as object;
  let state: State = { initializer: member.compute };
  useSlot(member, {
    load: (object) => (object === literal ? state : undefined),
    save(_object, next) {
      state = next;
    },
  });
  defineAccessor(literal, member.key, { configurable: member.options?.configurable });
  return member;
}

/** The shortcut for a simple literal: one member for all its objects, whose slots are private fields. */
export function slotStep(key: Key, options: Partial<Attributes>, createSlot: typeof literalSlot): Step<Initializer> {
  // A subclass puts its private fields on whatever its base constructor returns.
  function Base(object: object): object {
    return object;
  }
  const member = literalMember(undefined, key, undefined);
  const { configurable, enumerable } = setOptions(member, options);
  const generalRead = member.get as Initializer;
  const Holder = createSlot(Base as unknown as new () => object, (receiver) => generalRead.call(receiver));
  member.get = Holder.get;
  markGetter(member.get, () => member);
  useSlot(member, Holder);

  const accessor = { get: member.get, set: member.set, enumerable, configurable };
  return (object, initializer) => {
    Holder.save(new Holder(object), { initializer });
    defineAccessor(object, key, accessor);
  };
}

/** Has the member keep its initializer and its value in `slot`. */
function useSlot(member: Member, slot: Slot): void {
  member.slot = slot;
  member.load = loadSlot;
  member.keep = keepInLiteralSlot;
  member.compute = function () {
    const { initializer } = slot.load(this) || reachableState(member, this, member.get);
    return (initializer as Initializer).call(this);
  };
}

/** As with any property, an assignment gives an object that inherits the member a key of its own. */
function keepInLiteralSlot(member: Member, receiver: object, value: unknown, isAssigned: boolean): boolean {
  if (isAssigned) reachableState(member, receiver, member.set);
  keepInSlot(member, receiver, value, false);
  if (isAssigned && !hasOwn(receiver, member.key)) {
    const inherited = findDescriptor(receiver, member.key);
    if (inherited && inherited.get === member.get) defineAccessor(receiver, member.key, inherited);
  }
  return true;
}

/** The state that the receiver has or inherits. It is an error, from `accessor`, if there is none. */
function reachableState(member: Member, receiver: object, accessor: unknown): State {
  const state = loadSlot(member, receiver);
  if (state && (state.initializer || hasValue(state))) return state;
  const problem = 'is in a private slot (cache: "slot"), which a proxy or a copy does not have';
  throw lazyError(TypeError, member.key, problem, accessor);
}

/**
 * Builds an object literal from its plain leading members and, for the rest, pairs of a step and
 * the part that it adds. Adding in order keeps the key order, and keeps the object fast.
 *
 * The object has no parameter of its own: Rollup would trace it back to a literal without
 * getters, and drop a read whose result is unused.
 */
export function lazyObject(...parts: [object, ...unknown[]]): object {
  for (let i = 1; i < parts.length; i += 2) (parts[i] as Step<unknown>)(parts[0], parts[i + 1]);
  return parts[0];
}

/** The step for data members, whose keys are known to be new to the object. */
export function assignMembers(object: object, part: object): void {
  Object.assign(object, part);
}

/**
 * The private fields and getter for one member of a literal. The plugin copies this function to
 * each such member, because V8 makes a private read fast only in code that meets a single field.
 */
export function literalSlot(Base: new (object: object) => object, miss: (receiver: object) => unknown): LiteralSlot {
  // Babel 8 fails on `#value in` in a class expression, for targets that have private fields but not that test.
  class Holder extends Base {
    #value: unknown;
    #initializer: Initializer | undefined;
    static get(this: object): unknown {
      try {
        if (#value in this && this.#initializer === undefined) return this.#value;
      } catch {
        // A primitive gets its error from `miss`. To test for one here would double the time.
      }
      return miss(this);
    }
    static load(object: object): State | undefined {
      if (!(#value in object)) return undefined;
      return object.#initializer ? { initializer: object.#initializer } : { value: object.#value };
    }
    static save(object: InstanceType<typeof this>, state: State): void {
      object.#value = state.value;
      object.#initializer = state.initializer;
    }
  }
  return Holder;
}
