// Turns a file on disk into code that Node can run.

import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Options } from "../../options.js";
import { compile, isDependency, needsLowering } from "../compile.js";
import { formatOf, type Format } from "./format.js";
import { isTypeScript, typeScriptSettings } from "./typescript.js";

export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];

export interface LoadContext {
  importAttributes?: { type?: string };
}

interface Compiled {
  format: Format;
  source: string;
}

let options: Options = {};

/** Sets the plugin's options. Node calls an export of this name with the data given to `module.register`. */
export function initialize(given: Options): void {
  options = given;
}

/** Returns nothing for a file that Node can run as it is. */
export function compileFile(filename: string): Compiled | undefined {
  if (!EXTENSIONS.includes(path.extname(filename)) || isDependency(filename)) return;
  const code = readFileSync(filename, "utf8");
  if (!isTypeScript(filename) && !needsLowering(code, filename)) return;

  const format = formatOf(filename, code);
  const { code: source } = compile(code, options, {
    filename,
    sourceFileName: pathToFileURL(filename).href,
    sourceMaps: "inline",
    sourceType: format === "module" ? "module" : "script",
    parserOpts: { allowReturnOutsideFunction: format === "commonjs" },
    ...(isTypeScript(filename) && typeScriptSettings(format)),
  });
  return { format, source };
}

/** The result for a `load` hook. It ends the chain, since no other hook could parse the file. */
export function compileURL(url: string, context: LoadContext): (Compiled & { shortCircuit: true }) | undefined {
  if (!url.startsWith("file:") || context.importAttributes?.type) return;
  const compiled = compileFile(fileURLToPath(url));
  return compiled && { ...compiled, shortCircuit: true };
}
