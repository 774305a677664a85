import { readLazy } from "../helpers/readLazy.js";
import type { Member, State } from "../helpers/types.js";
import { expectFunction } from "./arguments.js";

/** A function that calls `fn` until one call returns, and from then on gives that result. */
export function once<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  expectFunction(fn, "once: the argument");
  // No closure mentions `fn`, so that it can be collected once there is a result.
  let pending: typeof fn | undefined = fn;
  let state: State = {};
  const member: Member = {
    key: fn.name || "once()",
    options: { configurable: false, enumerable: false, writable: false },
    running: [],
    load: () => state,
    keep(_member, _receiver, value) {
      state = { value };
      pending = undefined;
    },
  };
  return function (...args) {
    return (pending ? readLazy(member, member, () => pending?.apply(this, args)) : state.value) as Result;
  };
}
