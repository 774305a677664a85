import { withOuter, type Family, type Key, type Layer } from "./layer.js";

/** One variable in one test: an object with a lazy property of that name. */
export type Cell = Record<Key, unknown>;

interface Surroundings {
  /** The test of which this is a subtest. */
  parent?: TestRun;
  /** Top-level layers of other files, whose top-level hooks run for this test too. */
  foreign?: readonly Layer[];
}

/** One attempt at one test: the definitions that apply to it, and the values that it has made. */
export class TestRun {
  hasEnded = false;
  readonly #declared: readonly Layer[];
  #redefined: Layer[];
  readonly #cells = new Map<Layer, Map<Key, Cell>>();
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #foreign: Map<Layer, TestRun | undefined>;

  /** `declared` are the layers of the enclosing blocks, outermost first. */
  constructor(declared: readonly Layer[], { parent, foreign = [] }: Surroundings = {}) {
    this.#declared = declared;
    this.#redefined = parent ? [...parent.#redefined] : [];
    this.#foreign = new Map(foreign.map((layer) => [layer, undefined]));
  }

  /** Outermost first. */
  layersOf(family: Family): Layer[] {
    const layers = [family.base, ...this.#declared, ...this.#redefined];
    return [...new Set(layers.flatMap((layer) => (layer?.family === family ? withOuter(layer) : [])))];
  }

  /** The run that the result of a `given` call reads. Another file's has one apart, so as not to affect this. */
  seenFrom(layer: Layer): TestRun | undefined {
    if (this.layersOf(layer.family).includes(layer)) return this;
    if (this.#foreign.has(layer) && !this.#foreign.get(layer)) {
      const apart = new TestRun([layer, ...this.#declared]);
      this.#foreign.set(layer, apart);
      this.addCleanUp(() => apart.end());
    }
    return this.#foreign.get(layer);
  }

  cellsOf(layer: Layer): Map<Key, Cell> {
    if (!this.#cells.has(layer)) this.#cells.set(layer, new Map());
    return this.#cells.get(layer) as Map<Key, Cell>;
  }

  redefine(layer: Layer): void {
    this.#redefined.push(layer);
    this.#forget(layer.family);
  }

  clear(family: Family): void {
    this.#forget(family);
    this.#redefined = this.#redefined.filter((layer) => layer.family !== family);
  }

  #forget(family: Family): void {
    for (const layer of this.layersOf(family)) this.#cells.delete(layer);
  }

  addCleanUp(cleanUp: () => unknown): void {
    this.#cleanUps.push(cleanUp);
  }

  /** Latest first, so that a value goes before those that it was made from. A failure stops no other. */
  async cleanUp(): Promise<void> {
    const errors: unknown[] = [];
    for (let next; (next = this.#cleanUps.pop());) {
      try {
        await next();
      } catch (error) {
        errors.push(error);
      }
    }
    throwAll(errors);
  }

  async end(): Promise<void> {
    try {
      await this.cleanUp();
    } finally {
      this.hasEnded = true;
      this.#cells.clear();
    }
  }
}

export function throwAll(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, `Several clean-ups failed: ${errors.map(String).join("; ")}`);
  if (errors.length > 0) throw errors[0];
}
