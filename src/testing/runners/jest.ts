// Jest runs the `afterEach` hooks of a block in the order of definition and takes no hook once tests
// have started, so one of the user's may follow the last of ours. A test therefore keeps its values
// until our next hook, and Jest's matcher state tells who may still read them.

import type { Layer } from "../layer.js";
import { TestRun, throwAll } from "../TestRun.js";
import { declaredTooLate, type Runner } from "./runner.js";

/** jest-circus's record of a test, or of a block around it. Only `lastAfterEach` looks inside. */
interface Entry {
  parent?: Entry;
  hooks?: { type: string; fn: unknown }[];
}

interface MatcherState {
  currentTestName?: string;
  currentConcurrentTestName?: () => string | undefined;
  currentTestIdentity?: () => Entry | undefined;
}

export interface Jest extends Record<
  "beforeAll" | "afterAll" | "beforeEach" | "afterEach",
  (hook: () => void | Promise<void>) => void
> {
  expect?: { getState?(): MatcherState };
}

interface Attempt {
  run: TestRun;
  test: Entry | string | undefined;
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

  /** Follows asynchronous calls. Before 30.5 it is a name, and Jest 29 knows only concurrent tests. */
  function callingTest(): Attempt["test"] {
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
    jest.afterEach(async function finish() {
      const current = attempt;
      if (!current || current.test !== callingTest()) return;
      if (layer) current.waiting.delete(layer);
      const isOutermost = current.hooks === hooks;
      // If each `given` stands in a block, no top-level hook has variables to read.
      const areAllNested = !layer && open.size > 0 && current.waiting.size === 0;
      // Jasmine, which has the same globals, runs these hooks in reverse.
      const isLast = lastAfterEach(current.test) === finish || (isOutermost && (areAllNested || "jasmine" in jest));
      try {
        if (isLast) await current.run.cleanUp();
      } finally {
        if (isOutermost) current.stage = "over";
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

/**
 * The hook that Jest runs last for a test. No public API tells, so this looks into the test's identity, which is
 * meant to be opaque. If that shows nothing, as before Jest 30.5, clean-ups wait for our next hook.
 */
function lastAfterEach(entry: Attempt["test"]): unknown {
  if (typeof entry !== "object") return undefined;
  return lastAfterEach(entry.parent) ?? entry.hooks?.findLast(({ type }) => type === "afterEach")?.fn;
}
