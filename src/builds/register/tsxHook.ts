// The `load` hook that stands between tsx and the disk.

import { andThen, codeOf, ownFile, type Loaded, type LoadHook } from "./chain.js";
import { lowerForNode } from "./compile.js";

export const load: LoadHook = (url, context, next) => {
  const filename = ownFile(url, context);
  if (!filename) return next(url, context);
  return andThen(
    () => next(url, context),
    (loaded) => {
      const code = codeOf(loaded);
      if (code === undefined && loaded.format === "commonjs") return loweringLaterSource(loaded, filename);
      const source = code && lowerForNode(code, filename);
      return source ? { ...loaded, source } : loaded;
    },
  );
};

/**
 * On Node's loader thread, tsx compiles an imported `.cts` file from disk and assigns the code to our result.
 * Node runs that without the `require` hook, so this is the only place where its directives can be seen.
 */
function loweringLaterSource(loaded: Loaded, filename: string): Loaded {
  let { source } = loaded;
  return {
    ...loaded,
    get source() {
      return source;
    },
    set source(given) {
      source = (typeof given === "string" && lowerForNode(given, filename)) || given;
    },
  };
}
