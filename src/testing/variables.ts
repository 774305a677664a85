// The objects through which variables are read: `$`, and `this` and `super` in a definition. They
// are proxies because the set of names differs from test to test.

import { defineLazy, isInitialized, reset } from "../runtime/index.js";
import { createLayer, type Family, type Key, type Layer } from "./layer.js";
import { markVariable } from "./records.js";
import { runner } from "./runners/index.js";
import type { Cell, TestRun } from "./TestRun.js";

export interface Scope {
  family: Family;
  /** The `given` call behind a `$`, or the one whose definition has this `this`. */
  layer?: Layer;
  /** `this` stays with its test, even after an `await`. `$` follows the running one. */
  run?: TestRun;
}

export const scopes = new WeakMap<object, Scope>();
const linkedDefinitions = new WeakSet<object>();

export function createVariables(scope: Scope): object {
  const { family } = scope;
  /** The proxy's target. It has what others define on the variables, such as a spy, and all of them once frozen. */
  const defined = {};

  function keys(): Key[] {
    const own = Reflect.ownKeys(defined);
    if (!Object.isExtensible(defined)) return own;
    const layers = (scope.run ?? runner().currentRun())?.layersOf(family);
    return [...new Set([...(layers?.flatMap((layer) => [...layer.initializers.keys()]) ?? family.keys), ...own])];
  }
  function describe(key: Key): PropertyDescriptor | undefined {
    return Object.getOwnPropertyDescriptor(defined, key) ?? (keys().includes(key) ? accessorOf(scope, key) : undefined);
  }
  function pin(key: Key): void {
    const descriptor = describe(key);
    if (descriptor) Object.defineProperty(defined, key, descriptor);
  }
  function refuse(): never {
    throw new TypeError("Variables change only by given(), clear() or an assignment");
  }

  const variables = new Proxy(defined, {
    // Printers and `await` probe for names such as `toJSON` and `then`, in and out of tests.
    get: (_, key, receiver): unknown =>
      family.keys.has(key) && !Object.hasOwn(defined, key)
        ? cellOf(scope, key)?.[key]
        : Reflect.get(defined, key, receiver),
    set: (_, key, value) =>
      Object.hasOwn(defined, key) ? Reflect.set(defined, key, value) : assign(scope, key, value),
    has: (_, key) => keys().includes(key),
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) => describe(key),
    defineProperty(_, key, descriptor) {
      // Such a value would outlive its test.
      if (family.keys.has(key) && "value" in descriptor) refuse();
      pin(key);
      return Reflect.defineProperty(defined, key, descriptor);
    },
    deleteProperty: (_, key) => (family.keys.has(key) ? refuse() : Reflect.deleteProperty(defined, key)),
    preventExtensions() {
      keys().forEach(pin);
      return Reflect.preventExtensions(defined);
    },
  });
  scopes.set(variables, scope);
  return variables;
}

/** It needs nothing from its receiver, so it works on any object, and in any test. */
function accessorOf(scope: Scope, key: Key): PropertyDescriptor {
  const get = (): unknown => cellOf(scope, key)?.[key];
  markVariable(get, key, {
    isInitialized: () => Boolean(scope.run ?? runner().currentRun()) && isInitialized(cellOf(scope, key) ?? {}, key),
    reset() {
      const cell = cellOf(scope, key);
      if (cell) reset(cell, key);
    },
  });
  return { get, set: (value) => assign(scope, key, value), enumerable: true, configurable: true };
}

function assign(scope: Scope, key: Key, value: unknown): true {
  // A getter, because the value is this test's own and needs no guard.
  const definitions = Object.defineProperty({}, key, { get: () => value });
  runOf(scope, key).redefine(createLayer(scope, definitions));
  return true;
}

function cellOf(scope: Scope, key: Key): Cell | undefined {
  const run = runOf(scope, key);
  return findCell(run, run.layersOf(scope.family), key);
}

export function isDefinitions(value: unknown): value is object {
  if (typeof value !== "object" || value === null || scopes.has(value)) return false;
  // Jest makes literals in another realm, so their prototype is not compared with `Object.prototype`.
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype) || linkedDefinitions.has(value);
}

/** `super.key` looks at the prototype of the literal, so that is where the outer variables must be. */
export function linkSuper(definitions: object): void {
  const hasCode = Reflect.ownKeys(definitions).some((key) => {
    const { get, value } = Object.getOwnPropertyDescriptor(definitions, key) as { get?: unknown; value?: unknown };
    return typeof (get ?? value) === "function";
  });
  if (!hasCode || linkedDefinitions.has(definitions)) return;

  const outer = new Proxy(
    {},
    {
      get(target, key, receiver: object): unknown {
        const scope = scopes.get(receiver);
        if (!scope?.family.keys.has(key)) return Reflect.get(target, key, receiver);
        const run = runOf(scope, key);
        const layers = run.layersOf(scope.family);
        // One object may serve in several calls. The receiver of a definition knows which; that of a method may not.
        const own =
          scope.layer?.definitions === definitions
            ? scope.layer
            : layers.findLast((layer) => layer.definitions === definitions);
        return own && findCell(run, layers.slice(0, layers.indexOf(own)), key)?.[key];
      },
    },
  );
  if (!Reflect.setPrototypeOf(definitions, outer)) {
    throw new TypeError("given() cannot give `super` to a frozen or sealed object. Pass one that is extensible");
  }
  linkedDefinitions.add(definitions);
}

/** The innermost definition among `layers`. */
function findCell(run: TestRun, layers: Layer[], key: Key): Cell | undefined {
  const layer = layers.findLast(({ initializers }) => initializers.has(key));
  if (!layer) return undefined;
  const cells = run.cellsOf(layer);
  if (!cells.has(key)) {
    const receiver = createVariables({ family: layer.family, layer, run });
    const compute = (): unknown => layer.initializers.get(key)?.call(receiver, run);
    cells.set(key, defineLazy({}, key, compute, { resettable: true }));
  }
  return cells.get(key);
}

function runOf(scope: Scope, key: Key): TestRun {
  const name = `Variable "${String(key)}"`;
  const run = scope.run ?? runner().currentRun();
  if (!run) {
    throw new ReferenceError(
      `${name} was used outside a test. Variables exist in a test and its beforeEach and afterEach hooks, ` +
        "not in a describe body, beforeAll or afterAll",
    );
  }
  if (run.hasEnded) throw new ReferenceError(`${name} was used after its test had ended`);
  if (scope.run || !scope.layer) return run;
  const seen = run.seenFrom(scope.layer);
  if (!seen) throw new ReferenceError(`${name} was used through a given() of another describe block or file`);
  return seen;
}
