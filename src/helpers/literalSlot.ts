import type { Initializer, Slot } from "./types.js";

export interface LiteralSlot extends Slot {
  new (object: object): object;
  get: (this: object) => unknown;
}

/**
 * The private fields and getter for one member of a literal. The plugin copies this function to
 * each such member, because V8 makes a private read fast only in code that meets a single field.
 */
export function literalSlot(Base: new (object: object) => object, miss: (receiver: object) => unknown): LiteralSlot {
  return class extends Base {
    #value: unknown;
    #initializer: Initializer | undefined;
    static get(this: object): unknown {
      return #value in this && this.#value !== undefined ? this.#value : miss(this);
    }
    static load(object: object): ReturnType<Slot["load"]> {
      return #value in object && { value: object.#value, initializer: object.#initializer };
    }
    static save(object: InstanceType<typeof this>, value: unknown, initializer?: Initializer): void {
      object.#value = value;
      object.#initializer = initializer;
    }
  };
}
