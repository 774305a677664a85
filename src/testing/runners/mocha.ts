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
  test: { title: string; error(error: unknown): void };
}

type AddHook = (title: string, hook: (this: Context) => unknown) => void;
type Suite = Test & { ctx: Partial<Context> } & Record<"beforeAll" | "afterAll" | "beforeEach" | "afterEach", AddHook>;

type Describe = (title: string, body: () => void) => Required<Test>;

const TITLE = "given";

/**
 * `blockName` is that of the global which declares a block. Mocha sets it anew for each spec file, and has none yet
 * in a `--require` file.
 */
export function mochaRunner(globals: object, blockName?: string): Runner {
  const declarations = new WeakMap<Suite, { layer: Layer; file: string }[]>();
  /** The layers of `--require` files, which apply to every test. */
  const preloaded: Layer[] = [];
  let root: Suite | undefined;
  let isRunning = false;
  let run: TestRun | undefined;

  function beginRun(test: Test): TestRun {
    const declared = [...preloaded];
    const foreign: Layer[] = [];
    for (const suite of suitesAround(test)) {
      for (const { layer, file } of declarations.get(suite) ?? []) {
        (suite.parent || file === test.file ? declared : foreign).push(layer);
      }
    }
    return (run = new TestRun(declared, { foreign }));
  }

  /** A root hook may precede ours, as those of `mochaHooks` always do. Its title tells its kind. */
  function isInRootHook(kind: string): boolean {
    return Boolean(root?.ctx.test?.title.startsWith(`"${kind}" hook`));
  }

  function currentRun(): TestRun | undefined {
    const test = root?.ctx.currentTest;
    return run ?? (test && isInRootHook("before each") ? beginRun(test) : undefined);
  }

  async function endRun(): Promise<void> {
    const ending = run;
    await ending?.end().finally(() => {
      if (run === ending) run = undefined;
    });
  }

  function addHooks(root: Suite): void {
    root.beforeEach(TITLE, function () {
      if (!run) beginRun(this.currentTest);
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
  function enterBlock(name: string): Required<Test> {
    const probe = (Reflect.get(globals, name) as Describe)("", () => {});
    // With `--parallel` or `--watch`, one copy of this module meets several roots.
    const [outermost] = suitesAround(probe);
    if (outermost !== root) addHooks((root = outermost));
    return probe;
  }

  if (blockName) enterBlock(blockName);
  else watchAssignments(globals, ["describe", "suite"], (name) => enterBlock((blockName = name)));
  return {
    currentRun,
    declare(layer) {
      if (isRunning || isInRootHook("before all")) declaredTooLate();
      if (!blockName) return void preloaded.push(layer);
      const { parent, file } = enterBlock(blockName);
      declarations.set(parent, [...(declarations.get(parent) ?? []), { layer, file }]);
    },
    beforeEach(hook) {
      if (!blockName)
        throw new Error("eager() adds a hook, so it belongs in a spec file or a --file, not in --require");
      enterBlock(blockName).parent.beforeEach("eager", hook);
    },
  };
}

/** Follows the first of these properties to be assigned. A spec file that only reads variables gives no other sign. */
function watchAssignments(object: object, names: string[], onAssigned: (name: string) => void): void {
  for (const name of names) {
    // The ES module and the CommonJS one may both be watching.
    const earlier = Object.getOwnPropertyDescriptor(object, name);
    let value: unknown;
    const set = (next: unknown): void => {
      if (!value) for (const other of names) if (other !== name) Reflect.deleteProperty(object, other);
      value = next;
      earlier?.set?.(next);
      onAssigned(name);
    };
    Object.defineProperty(object, name, { get: () => value, set, enumerable: true, configurable: true });
  }
}

/** Outermost first. */
function suitesAround({ parent }: Test): Suite[] {
  return parent ? [...suitesAround(parent), parent] : [];
}
