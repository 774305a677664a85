// The hook for `import` before Node 22.15. It runs on Node's loader thread.

import type { LoadHook } from "node:module";
import { compileURL } from "./loader.js";

/**
 * Node gives CommonJS from this hook a partial `require`, and takes its named exports from the
 * text. So the text is there only to be read, after a line that has the real loader run the file.
 */
const HAND_OVER = 'return require("node:module").createRequire(__filename)(__filename);\n';

export const load: LoadHook = (url, context, next) => {
  const compiled = compileURL(url, context);
  if (!compiled) return next(url, context);
  return compiled.format === "commonjs"
    ? { ...compiled, source: HAND_OVER + compiled.source.replace(/^#!/, "//") }
    : compiled;
};
