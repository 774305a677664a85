// Jest runs the `afterEach` hooks of a block in the order of definition and takes no hook once tests
// have started, so none of ours can follow a top-level one of the user's. A test therefore keeps its
// values until our next hook, and Jest's matcher state tells who may still read them.

import type { Layer } from "../layer.js";
import { TestRun, throwAll } from "../TestRun.js";
import { declaredTooLate, type Runner } from "./runner.js";

interface MatcherState {
  currentTestName?: string;
  currentConcurrentTestName?: () => string | undefined;
  currentTestIdentity?: () => object | undefined;
}

export interface Jest extends Record<
  "beforeAll" | "afterAll" | "beforeEach" | "afterEach",
  (hook: () => void | Promise<void>) => void
> {
  expect?: { getState?(): MatcherState };
}

interface Attempt {
  run: TestRun;
  test: unknown;
  name?: string;
  /** The hooks that began it. They are the outermost, so the stage is `"over"` from their `afterEach` on. */
  hooks: object;
  stage: "running" | "over" | "ending";
  /** Layers whose block may have `afterEach` hooks still to run. */
  waiting: Set<Layer>;
}

export function jestRunner(jest: Jest): Runner {
  const open = new Set<Layer>();
  const lateFailures: Error[] = [];
  let hasStarted = false;
  let attempt: Attempt | undefined;

  /** Follows asynchronous calls. Jest 29 knows only concurrent tests. */
  function callingTest(): unknown {
    const state = jest.expect?.getState?.();
    return (state?.currentTestIdentity ?? state?.currentConcurrentTestName)?.();
  }

  async function endAttempt(): Promise<void> {
    if (!attempt) return;
    const { run, name } = attempt;
    attempt.stage = "ending";
    // Thrown here, it would fail a test that has nothing to do with it.
    await run.end().catch((cause: unknown) => {
      lateFailures.push(new Error(`A clean-up of "${name}" failed: ${String(cause)}`, { cause }));
    });
    if (attempt?.run === run) attempt = undefined;
  }

  // Each block gets these hooks, because this module may have been loaded inside another.
  function addHooks(layer?: Layer): void {
    const hooks = {};
    jest.beforeAll(async () => {
      hasStarted = true;
      await endAttempt();
      if (layer) open.add(layer);
    });
    jest.beforeEach(async () => {
      if (attempt?.stage === "running" && attempt.test === callingTest()) return;
      await endAttempt();
      const name = jest.expect?.getState?.().currentTestName;
      const run = new TestRun([...open]);
      attempt = { run, test: callingTest(), name, hooks, stage: "running", waiting: new Set(open) };
    });
    jest.afterEach(async () => {
      if (!attempt || attempt.test !== callingTest()) return;
      if (layer) attempt.waiting.delete(layer);
      if (attempt.hooks !== hooks) return;
      // With no `given` at the top level, no hook there has variables to read. Jasmine, which has
      // the same globals, runs these hooks in reverse.
      const isLast = (!layer && attempt.waiting.size === 0) || "jasmine" in jest;
      const current = attempt;
      try {
        if (isLast) await current.run.cleanUp();
      } finally {
        current.stage = "over";
        if (isLast && !current.test && attempt === current) await endAttempt();
      }
    });
    jest.afterAll(async () => {
      await endAttempt();
      if (layer) open.delete(layer);
      throwAll(lateFailures.splice(0));
    });
  }

  addHooks();
  return {
    currentRun() {
      const test = callingTest();
      if (attempt && (attempt.stage === "ending" || attempt.test === test)) return attempt.run;
      if (test) {
        throw new Error(
          "Variables cannot be used here: this code belongs to a concurrent test, for which Jest runs no " +
            "hooks, or to a test that has ended",
        );
      }
      // A server that `beforeAll` started belongs to no test, and serves the running one.
      return attempt?.stage === "running" ? attempt.run : undefined;
    },
    declare(layer) {
      if (hasStarted) declaredTooLate();
      addHooks(layer);
    },
    beforeEach: (hook) => jest.beforeEach(hook),
  };
}
