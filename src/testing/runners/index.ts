// Finds out which test runner is in charge.

import { jestRunner, type Jest } from "./jest.js";
import { mochaRunner } from "./mocha.js";
import { nodeRunner, type NodeTest } from "./node.js";
import type { Runner } from "./runner.js";
import { loadVitest, vitestRunner, type Vitest } from "./vitest.js";

// Starting on import puts our hooks ahead of any that the file adds before its first `given`.
let current = /* @__PURE__ */ startOnImport();

export function runner(): Runner {
  return (current ??= runnerFor(globalThis) ?? runnerWithoutGlobals());
}

/** Names the runner where it cannot be found: `useRunner(require("@jest/globals"))`. */
export function useRunner(exports: object): void {
  const chosen = runnerFor(Object(exports) as object);
  if (!chosen) throw new TypeError('useRunner() takes all the exports of "@jest/globals", "vitest" or "node:test"');
  current = chosen;
}

/** Projects alias the common names from one runner to another, so each test includes a rare one. */
function runnerFor(api: object): Runner | undefined {
  const has = (...names: string[]): boolean => names.every((name) => Reflect.get(api, name));
  if (has("describe", "xspecify")) return mochaRunner(api, "describe");
  if (has("suite", "suiteSetup")) return mochaRunner(api, "suite");
  if (has("beforeAll", "onTestFinished")) return vitestRunner(api as Vitest);
  if (has("beforeAll", "xdescribe")) return jestRunner(api as Jest);
  if (has("before", "mock")) return nodeRunner(api as NodeTest);
}

function runnerWithoutGlobals(): Runner {
  if (isInJest()) {
    throw new Error(
      "Jest has no globals here. Define variables in setupFilesAfterEnv or later, not in setupFiles. " +
        'With injectGlobals: false, call useRunner(require("@jest/globals")) there first',
    );
  }
  if (isInMocha()) return mochaRunner(globalThis);
  if (!process.env.VITEST_WORKER_ID) return nodeRunner(process.getBuiltinModule("node:test") as unknown as NodeTest);
  try {
    return vitestRunner(loadVitest());
  } catch (cause) {
    throw new Error('Vitest is out of reach here. Call useRunner(await import("vitest")) in a setup file', { cause });
  }
}

/** Child processes inherit the variable, but only Jest's sandbox has an `Object` that is not Node's. */
function isInJest(): boolean {
  return Boolean(process.env.JEST_WORKER_ID) && !(process.getBuiltinModule("node:path") instanceof Object);
}

/** Jest fails on a hook that is added once its tests have started. Jest 29 shows that only by a test's name. */
function hasJestStarted(): boolean {
  const state = (globalThis as Partial<Jest>).expect?.getState?.();
  return Boolean(state?.currentConcurrentTestName ?? (state?.currentTestName && isInJest()));
}

/** Mocha sets no variable, but each of its processes runs a script of its package. */
function isInMocha(): boolean {
  try {
    const script = process.getBuiltinModule("node:fs").realpathSync(process.argv[1]);
    const manifest = process.getBuiltinModule("node:module").createRequire(script).resolve("mocha/package.json");
    return script.startsWith(manifest.slice(0, -"package.json".length));
  } catch {
    return false;
  }
}

/** Under `node --test`, in a child process or in the only one. */
function isInNodeTest(): boolean {
  return Boolean(process.env.NODE_TEST_CONTEXT) || process.execArgv.join("=").includes("test-isolation=none");
}

/** An import alone must do no harm. What goes wrong here goes wrong again in `given`, which reports it. */
function startOnImport(): Runner | undefined {
  try {
    if (hasJestStarted()) return undefined;
    // Given a hook, node:test prints a report even in a program that has no tests.
    return (
      runnerFor(globalThis) ??
      (process.env.VITEST_WORKER_ID || isInNodeTest() || isInMocha() ? runnerWithoutGlobals() : undefined)
    );
  } catch {
    return undefined;
  }
}
