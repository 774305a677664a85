import { readLazy } from "../helpers/readLazy.js";
import type { Key, Member, State } from "../helpers/types.js";

/** One variable in one test. */
export interface Cell extends Member {
  get(): unknown;
}

/** To the helpers and to `/runtime`, a cell is an instance member under `cache: "slot"`, so it can be reset. */
export function createCell(key: Key, compute: () => unknown): Cell {
  let state: State = {};
  const cell: Cell = {
    key,
    options: { configurable: true, enumerable: true, writable: true },
    running: [],
    prototype: {},
    slot: { load: () => state, save: (_object, next) => void (state = next) },
    load: () => state,
    keep: (_member, _receiver, value) => void (state = { value }),
    get: () => readLazy(cell, cell, compute),
  };
  return cell;
}
