// A first read that leaves an accessor: under `cache: "getter"`, beside the user's setter, and while
// a promise may be retried. The new getter holds the value, so it can be moved as a data property can.

import { keepValue, type Marked } from "./read.js";
import { findDescriptor } from "./reflection.js";
import type { Attributes, Held, Member, State } from "./types.js";

/** For a member that has been through `withAttributes`. */
export function mayStayAccessor(member: Member): Member {
  const { key, keep, load } = member;
  const options = member.options as Attributes;

  member.load = (member, receiver) => {
    const held = heldBy(findDescriptor(receiver, key)?.get, member);
    return held ? asideOr(held, receiver) : load(member, receiver);
  };
  member.keep = (member, receiver, value, assigned) => {
    const { get, set } = findDescriptor(receiver, key) || {};
    const isPending = member.pending?.has(value as object);
    let descriptor: PropertyDescriptor | undefined;
    if (options.cache || isPending || (set && set !== member.set)) {
      const later = member.object && !member.resettable && !isPending ? withoutInitializer(member) : member;
      descriptor = {
        get: valueGetter({ member: later, value }),
        set: set === member.set ? later.set : set,
        configurable: isPending || options.configurable,
      };
      if (assigned && options.enumerable) descriptor.enumerable = true;
    }
    member.side?.delete(receiver);
    const held = heldBy(get, member);
    if (!held) return keep(member, receiver, value, assigned, descriptor);

    descriptor ||= { value, writable: options.writable, configurable: options.configurable };
    if (Reflect.defineProperty(receiver, key, descriptor)) return true;
    // A getter that can no longer be replaced still takes a new value.
    return Object.getOwnPropertyDescriptor(receiver, key) && Object.assign(held, { value });
  };
  return member;
}

/** What `getter` holds, if a read left it, and did so for `member` where that is given. */
export function heldBy(getter: unknown, member?: Member): Held | undefined {
  const held = (getter as Marked<Held> | undefined)?.[Symbol.for("Lazy value")]?.();
  // The copy that `withoutInitializer` makes has the same `load`.
  return !member || held?.member.load === member.load ? held : undefined;
}

function valueGetter(held: Held): () => unknown {
  function get(this: object): unknown {
    const state = asideOr(held, this);
    // `reset` empties a getter that it cannot replace.
    return "value" in state ? state.value : held.member.get?.call(this);
  }
  (get as unknown as Marked<Held>)[Symbol.for("Lazy value")] = () => held;
  return get;
}

/** An heir that takes no new properties has its own value beside it. */
function asideOr(held: Held, receiver: object): State {
  const aside = held.member.side?.get(receiver);
  return aside && "value" in aside ? aside : held;
}

/** Lets the initializer be collected. A copy that was made before the read still has the first record. */
function withoutInitializer(member: Member): Member {
  if (!member.get) return member;
  const later: Member = Object.assign({}, member, { get: undefined, compute: undefined, reading: undefined });
  later.set &&= setterOf(later);
  return later;
}

function setterOf(member: Member): Member["set"] {
  return function (this: object, value: unknown) {
    keepValue(member, this, value, true);
  };
}
