// The option `retry`: a promise that rejects is not kept.

import { forgetState, hadAccessor, initializerOf, restoreAccessor } from "./forget.js";
import { storeValue } from "./read.js";
import { findGetter } from "./reflection.js";
import type { Initializer, Member } from "./types.js";
import { heldBy } from "./valueGetters.js";

/** Has a literal's member keep no promise that rejects. */
export function retrying(member: Member): Member {
  const compute = member.compute as Initializer;
  member.canForget = true;
  member.compute = function () {
    return retryable(member, this, compute.call(this));
  };
  return member;
}

/** What to keep in place of `result`. Until it is fulfilled, it is kept in a way that can be undone, even after a freeze. */
export function retryable<T>(member: Member, receiver: object, result: T): T {
  if (!isThenable(result)) return result;
  const pending = (member.pending ||= new WeakSet());
  const initializer = initializerOf(member, receiver);
  const promise: Promise<unknown> = watchOutcome(result, (isFulfilled) => {
    if (isFulfilled) pending.delete(promise);
    // A reset or a newer value stands.
    if (member.load(member, receiver)?.value !== promise) return;
    if (isFulfilled) {
      storeValue(member, receiver, promise, false);
    } else {
      // After a read of `super.key`, the property is an override's, and stays.
      const isOurs = heldBy(findGetter(receiver, member.key), member);
      if (isOurs) restoreAccessor(member, receiver, hadAccessor(member, receiver));
      forgetState(member, receiver, initializer);
    }
  });
  pending.add(promise);
  return promise as T;
}

/**
 * A promise with the same outcome, which `listener` hears of first. Watching a promise counts as
 * handling it, so readers get this one in its place, and an unhandled rejection is reported once.
 */
export function watchOutcome<T>(result: T, listener: (isFulfilled: boolean) => void): Promise<Awaited<T>> {
  function tell(isFulfilled: boolean): void {
    try {
      listener(isFulfilled);
    } catch {
      // The receiver was a proxy, and has been revoked.
    }
  }
  return Promise.resolve(result).then(
    (value) => {
      tell(true);
      return value;
    },
    (error: unknown) => {
      tell(false);
      throw error;
    },
  );
}

/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): boolean {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}
