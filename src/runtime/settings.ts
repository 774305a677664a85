import { finishRead } from "../helpers/read.js";
import { retryable } from "../helpers/retry.js";
import type { Attributes, RunningRead } from "../helpers/types.js";
import { PLUGIN_SCHEMA, validateOptions, type MemberOptions, type Options, type Schema } from "../options.js";
import { expectOptions } from "./arguments.js";

export interface LazyOptions<This = unknown, Value = unknown> extends Options {
  /** Whether to keep a computed value. If not, the read returns it, and the next read computes again. */
  cacheIf?: (this: This, value: Value, object: This) => unknown;
}

export interface DefineLazyOptions<This = unknown, Value = unknown> extends LazyOptions<This, Value> {
  /** Takes every assignment, before and after the first read. The property stays an accessor. */
  set?: (this: This, value: Value) => void;
}

/** All that the ways to define a property can ask for. */
export interface Settings extends DefineLazyOptions<object> {
  shared?: boolean;
}

/** Checks the plugin's options and `cacheIf`, and those that only `caller` takes. */
export function checkOptions(options: unknown, caller: string, own?: Schema): Settings {
  expectOptions(options, `${caller}: the options`);
  validateOptions(options, { ...PLUGIN_SCHEMA, cacheIf: "function", ...own });
  return options;
}

export function attributesOf(options: Required<MemberOptions>, { set }: Settings): Attributes {
  const { cache, configurable, enumerable } = options;
  const attributes: Attributes = { configurable, enumerable, writable: options.writable && !set };
  if (cache === "getter") attributes.cache = cache;
  return attributes;
}

/** What a read does with its initializer's result. `self` is the object that was read. */
export function finishOf({ retry }: Required<MemberOptions>, { cacheIf }: Settings) {
  return (read: RunningRead, result: unknown, self: object): unknown => {
    if (cacheIf && !cacheIf.call(self, result, self)) return result;
    return finishRead(read, retry ? retryable(read.member, read.reading as object, result) : result);
  };
}
