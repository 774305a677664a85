// The `load` hook. Without sound synchronous hooks, it runs on Node's loader thread, and never sees CommonJS that is required.

import { fileURLToPath } from "node:url";
import { compileFile, type Compiled } from "./compile.js";

/**
 * Node takes the named exports of CommonJS from the text that this hook returns, but may run that
 * with a partial `require`. So it only hands the file over to the CommonJS loader, and has a name
 * of its own, to stay out of the file's coverage.
 */
function handOver(source: string): string {
  return `return require("node:module").createRequire(__filename)(__filename);
${source.replace(/^#!/, "//")}
//# sourceURL=lazy-properties:register`;
}

/** A file that is compiled here ends the chain of hooks, since no other could parse it. */
export function load<Context extends { importAttributes?: { type?: string } }, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | (Compiled & { shortCircuit: true }) {
  const compiled = url.startsWith("file:") && !context.importAttributes?.type && compileFile(fileURLToPath(url));
  if (!compiled) return next(url, context);
  const { format, source } = compiled;
  return { format, source: format === "module" ? source : handOver(source), shortCircuit: true };
}
