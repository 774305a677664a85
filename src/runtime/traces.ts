// A literal's or static member's accessor goes when the value becomes a data property. What is
// left of the member then stands under hidden symbols.

import type { Initializer, Key, Member, Origin, State } from "../helpers/types.js";
import { chainOf } from "./chain.js";
import { releasedResettables } from "./records.js";

/** What `resettable` kept, and the literal or class that it was kept on. */
export interface Kept {
  home: object;
  member: Member;
  initializer?: Initializer;
}

export interface Traces {
  /** Nearest object first. */
  kept: Kept[];
  /** For each object whose data property was lazy, the `Member.symbol` of the last member to settle there. */
  settled: Map<object, symbol>;
}

/** The traces on an object and its prototypes, by the key of their member. */
export function readTraces(object: object): Map<Key, Traces> {
  const all = new Map<Key, Traces>();
  function tracesOf(key: Key): Traces {
    if (!all.has(key)) all.set(key, { kept: [], settled: new Map() });
    return all.get(key) as Traces;
  }

  for (const home of chainOf(object)) {
    for (const [key, member] of releasedResettables(home) ?? []) tracesOf(key).kept.push({ home, member });
    for (const symbol of Object.getOwnPropertySymbols(home)) {
      if (symbol.description !== "lazy") continue;
      const { value, enumerable, writable } = Object.getOwnPropertyDescriptor(home, symbol) as {
        value?: State | Origin;
      } & Omit<PropertyDescriptor, "value">;
      // Users may call a symbol "lazy" too, but their fields are enumerable, and their methods writable.
      if (enumerable) continue;
      if (typeof value !== "function") {
        if (value?.key !== undefined) tracesOf(value.key).settled.set(home, symbol);
      } else if (!writable) {
        const origin = value();
        tracesOf(origin.member.key).kept.push({ home, ...origin });
      }
    }
  }
  return all;
}
