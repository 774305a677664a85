import type { Initializer, Slot, State } from "./types.js";

export interface LiteralSlot extends Slot {
  new (object: object): object;
  get: (this: object) => unknown;
}

/**
 * The private fields and getter for one member of a literal. The plugin copies this function to
 * each such member, because V8 makes a private read fast only in code that meets a single field.
 */
export function literalSlot(Base: new (object: object) => object, miss: (receiver: object) => unknown): LiteralSlot {
  // Babel 8 fails on `#value in` in a class expression, for targets that have private fields but not that test.
  class Holder extends Base {
    #value: unknown;
    #initializer: Initializer | undefined;
    static get(this: object): unknown {
      return #value in this && this.#initializer === undefined ? this.#value : miss(this);
    }
    static load(object: object): State | false {
      return (
        #value in object && (object.#initializer ? { initializer: object.#initializer } : { value: object.#value })
      );
    }
    static save(object: InstanceType<typeof this>, state: State): void {
      object.#value = state.value;
      object.#initializer = state.initializer;
    }
  }
  return Holder;
}
