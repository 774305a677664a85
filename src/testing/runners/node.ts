// Node 20 and 22 do not say which test is calling, so this keeps track of those that are running.

import type { Layer } from "../layer.js";
import { TestRun } from "../TestRun.js";
import { declaredTooLate, onlyRun, type Runner } from "./runner.js";

interface SuiteContext {
  fullName: string;
  /** The test file, since Node 22.6. For the root, the one that is loading, if any. */
  filePath?: string;
}

interface TestContext extends SuiteContext {
  signal: AbortSignal;
  after(hook: () => unknown): void;
}

export interface NodeTest {
  before(hook: (context: SuiteContext) => void): void;
  after(hook: () => unknown): void;
  beforeEach(hook: (context: SuiteContext) => unknown): void;
}

/** Where a layer was declared. The top level has no suite, and a preloaded module no file either. */
interface Place {
  suite?: SuiteContext;
  file?: string;
}

export function nodeRunner(nodeTest: NodeTest): Runner {
  /** The layers of the top level and of the running suites. */
  const open = new Map<Layer, Place>();
  const runs = new Map<TestContext, TestRun>();

  async function end(test: TestContext): Promise<void> {
    await runs
      .get(test)
      ?.end()
      .finally(() => runs.delete(test));
  }

  /** A failing `t.after` hook skips ours. Its test has failed already, so no error is reported twice. */
  async function endAbandoned(): Promise<void> {
    for (const test of runs.keys()) if (test.signal.aborted) await end(test).catch(() => {});
  }

  async function begin(test: TestContext): Promise<void> {
    if (runs.has(test)) return;
    await endAbandoned();
    const declared: Layer[] = [];
    const foreign: Layer[] = [];
    for (const [layer, { suite, file }] of open) {
      // With `--test-isolation=none` all files share one root. Concurrent suites are open at the same time.
      if (file && file !== test.filePath) foreign.push(layer);
      else if (!suite || contains(suite, test)) declared.push(layer);
    }
    const parent = [...runs].findLast(([other]) => contains(other, test));
    runs.set(test, new TestRun(declared, { parent: parent?.[1], foreign }));
    // The inner hook joins the end of the list, behind those that the test adds.
    test.after(() => test.after(() => end(test)));
  }

  // Each block gets these hooks, because Node 20 shows a suite only those that came before it.
  function addHooks(): void {
    nodeTest.beforeEach((test) => begin(test as TestContext));
    nodeTest.after(endAbandoned);
  }

  addHooks();
  return {
    currentRun() {
      const innermost = [...runs].filter(([test]) => ![...runs.keys()].some((other) => contains(test, other)));
      return onlyRun(innermost.map(([, run]) => run));
    },
    declare(layer) {
      let suite: SuiteContext | undefined;
      nodeTest.before((context) => {
        suite = "after" in context ? undefined : context;
        open.set(layer, { suite, file: context.filePath });
      });
      // A suite's `before` hook runs at once if the suite has started.
      if (suite) {
        open.delete(layer);
        declaredTooLate();
      }
      addHooks();
      nodeTest.after(() => suite && open.delete(layer));
    },
    beforeEach: (hook) => nodeTest.beforeEach(hook),
  };
}

function contains(outer: SuiteContext, inner: SuiteContext): boolean {
  return inner.fullName.startsWith(`${outer.fullName} > `);
}
