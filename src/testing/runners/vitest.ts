// `aroundEach` encloses all other hooks, and lets concurrent tests each carry their own values.

import type { Layer } from "../layer.js";
import { TestRun } from "../TestRun.js";
import { declaredTooLate, onlyRun, type Runner } from "./runner.js";

interface Task {
  suite?: Task;
  file: Task;
  result?: { state: string };
}

interface Context {
  task: Task;
  onTestFinished(hook: () => Promise<void>): void;
}

export interface Vitest {
  beforeAll(hook: () => void): void;
  beforeEach(hook: (context: Context) => unknown): void;
  /** Since Vitest 4.1. */
  aroundEach?(hook: (runTest: () => Promise<void>, context: Context) => Promise<void>): void;
}

export function vitestRunner(vitest: Vitest): Runner {
  const asyncHooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  const caller = asyncHooks && new asyncHooks.AsyncLocalStorage<TestRun>();
  const declarations = new WeakMap<Task, Set<Layer>>();
  const runs = new Map<Task, TestRun>();
  let file: Task | undefined;

  function layersOf(task: Task): Layer[] {
    const outer = task === task.file ? [] : layersOf(task.suite ?? task.file);
    return [...outer, ...(declarations.get(task) ?? [])];
  }

  function begin(task: Task): TestRun {
    const run = new TestRun(layersOf(task));
    runs.set(task, run);
    return run;
  }

  async function end(task: Task): Promise<void> {
    await runs
      .get(task)
      ?.end()
      .finally(() => runs.delete(task));
  }

  // Each block gets these hooks, because with `isolate: false` this module outlives a file.
  // Vitest reads the parameters of a hook as fixtures: a context must be destructured.
  function addHooks(layer?: Layer): void {
    vitest.beforeAll(function () {
      // eslint-disable-next-line prefer-rest-params -- The suite is the last argument in every version.
      const suite = arguments[arguments.length - 1] as Task;
      file = suite.file;
      if (layer) declarations.set(suite, (declarations.get(suite) ?? new Set<Layer>()).add(layer));
    });
    if (vitest.aroundEach && caller) {
      vitest.aroundEach(async (runTest, { task }) => {
        if (runs.has(task)) return runTest();
        await caller.run(begin(task), () => runTest().finally(() => end(task)));
      });
    } else {
      vitest.beforeEach(({ task, onTestFinished }) => {
        if (runs.has(task)) return;
        begin(task);
        onTestFinished(() => end(task));
      });
    }
  }

  addHooks();
  return {
    // A server that `beforeAll` started belongs to no test, and serves the running one.
    currentRun: () => caller?.getStore() ?? onlyRun([...runs.values()]),
    declare(layer) {
      if (file?.result?.state === "run") declaredTooLate();
      addHooks(layer);
    },
    beforeEach: (hook) => vitest.beforeEach(hook),
  };
}

/** Without globals. Vitest's CommonJS entry only throws, so this loads the ES module, as Node 20.19 can. */
export function loadVitest(): Vitest {
  const require = process.getBuiltinModule("node:module").createRequire(process.argv[1]);
  const manifest = require.resolve("vitest/package.json", { paths: [process.argv[1], process.cwd()] });
  const { exports } = require(manifest) as { exports: { ".": { import: { default: string } } } };
  return require(process.getBuiltinModule("node:path").join(manifest, "..", exports["."].import.default)) as Vitest;
}
