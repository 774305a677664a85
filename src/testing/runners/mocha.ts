// All files of a Mocha process share one root suite, and so one pair of hooks around each test.

import type { Layer } from "../layer.js";
import { TestRun } from "../TestRun.js";
import { declaredTooLate, type Runner } from "./runner.js";

interface Test {
  file?: string;
  parent?: Suite;
}

interface Context {
  currentTest: Test;
  /** The running hook. */
  test: { error(error: unknown): void };
}

type AddHook = (title: string, hook: (this: Context) => unknown) => void;
type Suite = Test & Record<"beforeAll" | "afterAll" | "beforeEach" | "afterEach", AddHook>;

export type Describe = (title: string, body: () => void) => Required<Test>;

const TITLE = "given";

export function mochaRunner(describe: () => Describe): Runner {
  const declarations = new WeakMap<Suite, { layer: Layer; file: string }[]>();
  const roots = new WeakSet<Suite>();
  let isRunning = false;
  let run: TestRun | undefined;

  function beginRun(test: Test): void {
    const declared: Layer[] = [];
    const foreign: Layer[] = [];
    for (const suite of suitesAround(test)) {
      for (const { layer, file } of declarations.get(suite) ?? []) {
        (suite.parent || file === test.file ? declared : foreign).push(layer);
      }
    }
    run = new TestRun(declared, { foreign });
  }

  async function endRun(): Promise<void> {
    const ending = run;
    await ending?.end().finally(() => {
      if (run === ending) run = undefined;
    });
  }

  function addHooks(root: Suite): void {
    roots.add(root);
    root.beforeEach(TITLE, function () {
      beginRun(this.currentTest);
    });
    root.beforeAll(TITLE, () => {
      isRunning = true;
      // Added only now, these follow the hooks of every file.
      root.afterEach(TITLE, async function () {
        // A root hook that throws stops the whole run. This fails the test alone.
        await endRun().catch((error: unknown) => this.test.error(error));
      });
      root.afterAll(TITLE, () => {
        isRunning = false;
      });
    });
    // A failing root `afterEach` skips the one above.
    root.afterAll(TITLE, endRun);
  }

  /** An empty suite, which Mocha neither runs nor reports, tells which block and file are being declared. */
  function enterBlock(): Required<Test> {
    const probe = describe()("", () => {});
    // With `--parallel` or `--watch`, one copy of this module meets several roots.
    const [root] = suitesAround(probe);
    if (!roots.has(root)) addHooks(root);
    return probe;
  }

  enterBlock();
  return {
    currentRun: () => run,
    declare(layer) {
      if (isRunning) declaredTooLate();
      const { parent, file } = enterBlock();
      declarations.set(parent, [...(declarations.get(parent) ?? []), { layer, file }]);
    },
    beforeEach: (hook) => enterBlock().parent.beforeEach("eager", hook),
  };
}

/** Outermost first. */
function suitesAround({ parent }: Test): Suite[] {
  return parent ? [...suitesAround(parent), parent] : [];
}
