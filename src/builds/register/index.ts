// `babel-plugin-lazy-properties/register`: loading this makes Node compile files as it loads them.

import { readFileSync } from "node:fs";
import { addHook } from "pirates";
import { addLoadHook, isLoaderThread } from "./chain.js";
import { compile, hasTypes } from "./compile.js";
import { warnOfUnmappedCoverage } from "./coverage.js";
import { formatOf } from "./format.js";
import { isHandOver, load } from "./loadHook.js";
import { setOptions } from "./options.js";
import { registerHooks } from "./syncHooks.js";

/** JSX is there only if another tool compiles it. */
const EXTENSIONS = [
  ".js",
  ".mjs",
  ".cjs",
  ".ts",
  ".mts",
  ".cts",
  ...[".jsx", ".tsx"].filter((name) => name in require.extensions),
];

/** The `require` hook makes Node guess a file's format, so it takes no file that it need not. */
function needsRequireHook(filename: string): boolean {
  const code = readFileSync(filename, "utf8");
  const format = hasTypes(code, filename) ? formatOf(filename, code) : compile(code, filename)?.format;
  return format === "commonjs" || (format === "module" && !registerHooks);
}

function compileRequired(given: string, filename: string): string {
  const code = isHandOver(given) ? readFileSync(filename, "utf8") : given;
  return compile(code, filename)?.source ?? code;
}

if (!isLoaderThread) {
  warnOfUnmappedCoverage();
  process.setSourceMapsEnabled(true);
  addLoadHook(load, require.resolve("./loadHook.js"));
  addHook(compileRequired, { exts: [...EXTENSIONS, ""], matcher: needsRequireHook });
  // Node loads a file without an extension as .js. Tools that go by this list would take "" to match every file.
  delete require.extensions[""];
}

export = setOptions;
