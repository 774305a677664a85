import { isObject } from "./reflection.js";
import type { Key, Member } from "./types.js";

/** An error whose stack starts at the caller of `entry`, so that a test runner shows the user's line and not a helper's. */
export function lazyError(Type: new (message: string) => Error, key: Key, problem: string, entry: unknown): Error {
  const error = new Type(`Lazy property "${String(key)}" ${problem}`);
  (Error as { captureStackTrace?(error: Error, entry: unknown): void }).captureStackTrace?.(error, entry);
  return error;
}

/** For a read that its own initializer has led to. */
export function circular(key: Key, entry: unknown = circular): never {
  throw lazyError(ReferenceError, key, "depends on itself", entry);
}

/** For a read of a late member that has no value. */
export function unassigned(key: Key, entry: unknown = unassigned): never {
  throw lazyError(ReferenceError, key, "was read before it was assigned", entry);
}

/** For the second assignment to a read-only late member. */
export function reassigned(key: Key, entry: unknown = reassigned): never {
  throw lazyError(TypeError, key, "is read-only, and was assigned already", entry);
}

/** Refuses a primitive, which has nowhere to keep a value. */
export function expectReceiver(member: Member, receiver: unknown): void {
  if (!isObject(receiver)) throw lazyError(TypeError, member.key, "needs an object", expectReceiver);
}
