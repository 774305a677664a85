// Object literals under `cache: "slot"`. A getter for each object puts V8 in dictionary mode, so the
// objects from a simple literal share one, and are built in steps that add it in its place.

import { describeMember } from "./errors.js";
import { literalMember } from "./literals.js";
import { markGetter } from "./read.js";
import { findDescriptor } from "./reflection.js";
import { keepInSlot, loadSlot } from "./slots.js";
import type { Attributes, Initializer, Key, Member, Slot, State, Step } from "./types.js";

/** The feature for any literal. Its slot is a variable, as the member has but one object. */
export function inSlot(member: Member): Member {
  const literal = member.object as object;
  let state: State = { initializer: member.compute };
  useSlot(member, { load: (object) => object === literal && state, save: (_, next) => void (state = next) });
  Object.defineProperty(literal, member.key, { configurable: member.options?.configurable });
  return member;
}

/** The shortcut for a simple literal: one member for all its objects, whose slots are private fields. */
export function slotStep(key: Key, options: Attributes, createSlot: typeof literalSlot): Step<Initializer> {
  // A subclass puts its private fields on whatever its base constructor returns.
  function Base(object: object): object {
    return object;
  }
  const member = literalMember(undefined, key, undefined);
  member.options = options;
  if (!options.writable) member.set = undefined;
  const Holder = createSlot(Base as unknown as new () => object, (receiver) => general.call(receiver));
  const general = member.get as Initializer;
  member.get = Holder.get;
  markGetter(member);
  useSlot(member, Holder);

  const { configurable, enumerable } = options;
  const accessor = { get: member.get, set: member.set, enumerable, configurable };
  return (object, initializer) => {
    Holder.save(new Holder(object), { initializer });
    Object.defineProperty(object, key, accessor);
  };
}

function useSlot(member: Member, slot: Slot): void {
  member.slot = slot;
  member.load = loadSlot;
  member.keep = keepInLiteralSlot;
  member.compute = function () {
    const own = slot.load(this);
    return ((own && own.initializer) || (slotState(member, this).initializer as Initializer)).call(this);
  };
}

function keepInLiteralSlot(member: Member, receiver: object, value: unknown, assigned?: boolean): true {
  if (assigned) slotState(member, receiver);
  keepInSlot(member, receiver, value);
  // As with any property, an assignment gives an heir a key of its own.
  if (assigned && !Object.getOwnPropertyDescriptor(receiver, member.key)) {
    const inherited = findDescriptor(receiver, member.key);
    if (inherited && inherited.get === member.get) Reflect.defineProperty(receiver, member.key, inherited);
  }
  return true;
}

function slotState(member: Member, receiver: object): State {
  const state = loadSlot(member, receiver);
  if (state && (state.initializer || "value" in state)) return state;
  throw new TypeError(
    describeMember(member.key, 'is in a private slot (cache: "slot"), which a proxy or a copy does not have'),
  );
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

export interface LiteralSlot extends Slot {
  new (object: object): object;
  get: (this: object) => unknown;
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
    static load(object: object): State | false {
      return (
        #value in object && (object.#initializer ? { initializer: object.#initializer } : { value: object.#value })
      );
    }
    static save(object: InstanceType<typeof this>, state: State): void {
      object.#value = state.value;
      object.#initializer = state.initializer;
    }
  }
  return Holder;
}
