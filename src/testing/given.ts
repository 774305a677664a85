import { createLayer, type Family } from "./layer.js";
import { runner } from "./runners/index.js";
import type { TestRun } from "./TestRun.js";
import { createVariables, isDefinitions, linkSuper, scopes, type Scope } from "./variables.js";

/** The variables that `given` returns. Each can be assigned, even if a getter defines it. */
export type Given<T> = { -readonly [K in keyof T]: T[K] };

/** Outer code relies on an outer variable's type, so an override keeps it. Only `subject` may change. */
type Extended<Outer, Inner> = Given<
  Omit<Outer, "subject" & keyof Inner> & Omit<Inner, Exclude<keyof Outer, "subject">>
>;

/** Defines variables. A lazy property or getter is computed on its first read in each test. */
export function given<T extends object>(definitions: T & ThisType<Given<T>>): Given<T>;
/** Overrides and adds variables, for the enclosing `describe` block or for the rest of the running test. */
export function given<Outer extends object, Inner extends object>(
  outer: Outer,
  definitions: Inner & Partial<Omit<NoInfer<Outer>, "subject">> & ThisType<Extended<Outer, Inner>>,
): Extended<Outer, Inner>;
export function given(...args: unknown[]): object {
  const outer = args.length > 1 ? scopeOf(args[0], "given") : undefined;
  const definitions = args.at(-1);
  if (args.length > 2 || !isDefinitions(definitions)) {
    throw new TypeError("given() takes an object literal: given({ … }), or given($, { … }) to override");
  }
  const family: Family = outer?.family ?? { keys: new Set() };
  const layer = createLayer(outer ?? { family }, definitions);
  if (outer) linkSuper(definitions);

  const run = outer?.run ?? runner().currentRun();
  if (run) {
    run.redefine(layer);
    return createVariables(outer ?? { family });
  }
  runner().declare(layer);
  family.base ??= outer ? undefined : layer;
  return createVariables({ family, layer });
}

/** Makes `subject` another name for a variable. For an unnamed one, define `subject` like any other. */
export function subject<T extends object, K extends keyof T>(variables: T, key: K): Extended<T, { subject: T[K] }> {
  requireKeys(scopeOf(variables, "subject"), [key]);
  const alias = {
    get subject(): unknown {
      return Reflect.get(this, key);
    },
  };
  return given<object, object>(variables, key === "subject" ? {} : alias) as Extended<T, { subject: T[K] }>;
}

/** RSpec's `let!`: computes and awaits the variables, or all of them, in a `beforeEach` hook at this place. */
export function eager<T extends object>(variables: T, ...keys: (keyof T)[]): void {
  const scope = scopeOf(variables, "eager");
  requireKeys(scope, keys);
  if (runner().currentRun()) throw new Error("eager() adds a hook, so it cannot be called in a test");

  // Where files share a root, a top-level hook runs for the tests of every file, but a layer applies only in its own.
  const marker = createLayer(scope, {});
  runner().declare(marker);
  runner().beforeEach(async () => {
    if (!runner().currentRun()?.layersOf(scope.family).includes(marker)) return;
    for (const key of keys.length > 0 ? keys : Reflect.ownKeys(variables))
      await (Reflect.get(variables, key) as unknown);
  });
}

/** Forgets what the running test has computed and what it has defined. */
export function clear(variables: object): void {
  const { family, run } = scopeOf(variables, "clear");
  requireRun("clear", run).clear(family);
}

/**
 * Returns `value`, and hands it to `dispose` after the running test and its `afterEach` hooks. For a
 * promise, `dispose` gets the result, and does not run after a rejection.
 */
export function cleanUp<T>(value: T, dispose: (value: Awaited<T>) => unknown): T {
  if (typeof dispose !== "function") throw new TypeError("cleanUp() takes a value and a function that disposes of it");
  requireRun("cleanUp").addCleanUp(() => Promise.resolve(value).then(dispose, () => {}));
  return value;
}

function scopeOf(variables: unknown, caller: string): Scope {
  const scope = scopes.get(variables as object);
  if (!scope) throw new TypeError(`The first argument of ${caller}() must be the result of an earlier given()`);
  return scope;
}

function requireKeys({ family }: Scope, keys: PropertyKey[]): void {
  for (const key of keys) {
    const name = typeof key === "number" ? String(key) : key;
    if (!family.keys.has(name)) throw new ReferenceError(`Variable "${String(key)}" is not defined`);
  }
}

function requireRun(caller: string, run = runner().currentRun()): TestRun {
  if (!run || run.hasEnded) throw new Error(`${caller}() was called outside a test`);
  return run;
}
