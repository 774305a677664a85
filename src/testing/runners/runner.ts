import type { Layer } from "../layer.js";
import type { TestRun } from "../TestRun.js";

/** What differs between test runners. Creating one adds its hooks to the block that is being declared. */
export interface Runner {
  /** The test that the calling code belongs to. Throws if there is one, but no telling which. */
  currentRun(): TestRun | undefined;
  /** Applies a layer to each test of the block that is being declared, before any `beforeEach` hook runs. */
  declare(layer: Layer): void;
  beforeEach(hook: () => Promise<void>): void;
}

export function onlyRun(runs: TestRun[]): TestRun | undefined {
  if (runs.length > 1) {
    throw new Error(
      "Variables cannot be used here: concurrent tests are running, and there is no telling which one this is. " +
        "Run them one at a time",
    );
  }
  return runs[0];
}

export function declaredTooLate(): never {
  throw new Error("Variables are defined in a describe body, a test or beforeEach, not in beforeAll or afterAll");
}
