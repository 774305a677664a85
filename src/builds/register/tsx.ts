// `babel-plugin-lazy-properties/tsx`: only lowers, and leaves TypeScript and JSX to tsx.
// It is given to `--require`, which runs ahead of the `--import` by which tsx adds its own hook.

import { readFileSync } from "node:fs";
import { addHook } from "pirates";
import { mayHaveDirective } from "../../syntax/directive.js";
import { addLoadHook, isLoaderThread } from "./chain.js";
import { lowerForNode } from "./compile.js";
import { setOptions } from "./options.js";
import { load } from "./tsxHook.js";

if (!isLoaderThread) {
  addLoadHook(load, require.resolve("./tsxHook.js"));
  // tsx reads CommonJS from disk by itself. The directive is still there in what it makes of that.
  addHook((code, filename) => lowerForNode(code, filename) ?? code, {
    exts: [".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts"],
    matcher: (filename) => mayHaveDirective(readFileSync(filename, "utf8")),
  });
}

export = setOptions;
