// Unlike an accessor, a field replaces an earlier field of its name, and has a place in the key
// order. A claim is a private field whose initializer does the same for a public lazy member.

import type { types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import { knownKey, mayHold } from "./member.js";
import type { HelperName } from "./output.js";

type Element = t.ClassBody["body"][number];

/** Follows a class's members in order, and tells which claims each lazy one needs. */
export class Claims {
  readonly #instanceKeys = new Set<string | undefined>();
  readonly #staticKeys = new Set<string | undefined>();

  constructor(private readonly isDerived: boolean) {}

  notePlain(element: Element): void {
    if (element.type !== "ClassProperty" || element.declare) return;
    (element.static ? this.#staticKeys : this.#instanceKeys).add(knownKey(element));
  }

  /** Whether a base class may leave a property in the way. That claim runs ahead of all fields, since any may read the member. */
  isEarly(attributes: Attributes): boolean {
    return this.isDerived && !attributes.static && !attributes.enumerable;
  }

  /** The claim that runs where the member stands. */
  inPlace(key: string | undefined, attributes: Attributes): HelperName | undefined {
    if (attributes.static) {
      const hasPlace = attributes.enumerable && this.#staticKeys.size > 0;
      return hasPlace || mayHold(this.#staticKeys, key) ? "claimStatic" : undefined;
    }
    if (attributes.enumerable) return "claimEnumerableField";
    if (mayHold(this.#instanceKeys, key)) return "claimField";
  }
}
