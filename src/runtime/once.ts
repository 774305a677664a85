import { circular } from "../helpers/errors.js";
import { isThenable, watchOutcome } from "../helpers/retry.js";
import { expectFunction } from "./arguments.js";

export interface OnceOptions {
  /** If `fn` returns a promise that rejects, keep nothing, so that the next call tries again. */
  retry?: boolean;
}

/** A function that calls `fn` until one call returns, and from then on gives that result. */
export function once<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  options?: OnceOptions,
): (this: This, ...args: Args) => Result;
/** `functions.map(once)` passes an index. */
export function once<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  index: number,
): (this: This, ...args: Args) => Result;
export function once(fn: (...args: unknown[]) => unknown, options?: OnceOptions | number): typeof fn {
  expectFunction(fn, "once: the argument");
  const retry = wantsRetry(options);
  // No closure mentions `fn`, so that it can be collected once there is a result.
  let compute: typeof fn | undefined = fn;
  const name = fn.name || "once()";
  let kept: { result: unknown } | undefined;
  let isRunning = false;

  function settle(isFulfilled: boolean): void {
    if (isFulfilled) compute = undefined;
    else kept = undefined;
  }
  return function call(this: unknown, ...args) {
    if (kept) return kept.result;
    if (isRunning) circular(name, call);
    isRunning = true;
    try {
      const result = compute?.apply(this, args);
      const isPending = retry && isThenable(result);
      kept = { result: isPending ? watchOutcome(result, settle) : result };
      if (!isPending) settle(true);
      return kept.result;
    } finally {
      isRunning = false;
    }
  };
}

/** Checked here, because the general check would triple the size of a bundle that has only `once`. */
function wantsRetry(options: OnceOptions | number | undefined): boolean {
  if (options === undefined || typeof options === "number") return false;
  const { retry = false, ...others } = { ...options };
  if (typeof options === "object" && typeof retry === "boolean" && Object.keys(others).length === 0) return retry;
  throw new TypeError("once: the only option is `retry`, which is true or false");
}
