// What this package's own tools ask of the output, through Babel's `caller` option.

import type { ConfigAPI } from "@babel/core";

export interface Requests {
  /** A class stays a declaration, for a compiler that reads it as a type or by its place in the file. */
  keepsClasses: boolean;
  /** The output is to take the place of the source, so it has only shapes whose types can be inferred. */
  keepsSource: boolean;
  /** A class states its `name`, because esbuild renames one that refers to itself, as a lowered class does. */
  statesNames: boolean;
  /** No plugin comes after this one, so none needs scopes that know of the new code. */
  runsAlone: boolean;
}

export function requestsOf(api: Pick<ConfigAPI, "caller">): Requests {
  const asks = (name: keyof Requests) => api.caller((caller) => Boolean((caller as Partial<Requests>)?.[name]));
  return {
    keepsClasses: asks("keepsClasses"),
    keepsSource: asks("keepsSource"),
    statesNames: asks("statesNames"),
    runsAlone: asks("runsAlone"),
  };
}
