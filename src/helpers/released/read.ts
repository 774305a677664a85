// The records of release 4313862, and its one read path.

import { circular } from "../errors.js";
import { findDescriptor } from "../reflection.js";
import { saveAside } from "../states.js";
import { keepValue } from "./3de8266.js";
import type { Attributes, Initializer, Member as CurrentMember, State as CurrentState } from "../types.js";

export interface State extends CurrentState {
  /** The literal itself, as opposed to a proxy or a copy that shares this state. */
  owner?: object;
}

export interface Member extends CurrentMember {
  options: Attributes;
  /** Receivers whose initializer is running. */
  running: object[];
}

/** A getter or setter, which names its member under `Symbol.for("lazy-properties")` if it is a lazy one. */
type Marked = Record<symbol, Member | undefined>;

/** Lets any copy of the helpers get from a getter or setter to its member, with no registry. */
export function markAccessor<T extends object>(accessor: T, member: Member): T {
  (accessor as Marked)[Symbol.for("lazy-properties")] = member;
  return accessor;
}

/** The member behind a getter or setter, if it is a lazy one. */
export function memberOf(accessor: unknown): Member | undefined {
  return (accessor as Marked | undefined)?.[Symbol.for("lazy-properties")];
}

/** Every read that no fast path answers. `fallback` serves where the state has no initializer. */
export function readLazy(member: Member, receiver: object, fallback: Initializer): unknown {
  const state = member.load(member, receiver) || {};
  if ("value" in state) return state.value;

  if (member.running.includes(receiver)) circular(member.key);
  member.running.push(receiver);
  let value;
  try {
    value = (state.initializer || fallback).call(receiver);
  } finally {
    member.running.pop();
  }
  return keepValue(member, receiver, value);
}

export function writeLazy(member: Member, receiver: object, value: unknown): void {
  keepValue(member, receiver, value, true);
}

/** `Member.keep` under `cache: "value"` and `"getter"`. */
export function keepAsProperty(member: CurrentMember, receiver: object, value: unknown, assigned?: boolean): boolean {
  const { key, options } = member as Member;
  const { configurable, writable } = options;
  const own = Object.getOwnPropertyDescriptor(receiver, key);
  const { get, set } = own || findDescriptor(Object.getPrototypeOf(receiver) as object | null, key) || {};
  // Behind an override, the property is not ours to redefine, nor the value for heirs to inherit.
  if (get !== member.get && !member.load(member, receiver)?.writable) return false;

  // A read adds no key.
  const enumerable = own ? own.enumerable : assigned && options.enumerable;
  const staysAccessor = options.cache || (set && set !== member.set);
  const descriptor = staysAccessor
    ? { get, set, enumerable, configurable }
    : { value, writable, enumerable, configurable };
  const state = Reflect.defineProperty(receiver, key, descriptor) && !staysAccessor ? member.settled : { value };
  if (state) saveState(member, receiver, state);
  return true;
}

/** Stores a state on the object if it can take one, else beside it. */
export function saveState(member: CurrentMember, object: object, state: State): void {
  const symbol = (member.symbol ||= Symbol("lazy"));
  const own = Object.getOwnPropertyDescriptor(object, symbol) || {};
  const first = own.value as State | undefined;
  // The literal itself is no proxy, so it can take an assignment, which is much cheaper.
  const isLiteral = first?.owner === object;
  const isStored =
    !member.side?.get(object) &&
    (isLiteral
      ? own.writable && ((object as Record<symbol, State>)[symbol] = state)
      : Reflect.defineProperty(object, symbol, {
          value: state,
          writable: true,
          configurable: Object.isExtensible(object),
        }));
  if (isStored) return;

  saveAside(member, object, state);
  // A frozen literal holds its first state for good, so release the initializer from within.
  if (isLiteral && Object.isExtensible(first))
    Object.assign(first, { initializer: undefined, owner: undefined }, state);
}
