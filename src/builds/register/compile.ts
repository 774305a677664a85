// Turns a file on disk into code that Node can run.

import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "../../options.js";
import { compile, isDependency, needsLowering } from "../../lower/compile.js";
import { isTypeScript } from "../../host/files.js";
import { placeNewNodesAt, unmapColumn } from "../../lower/unmapNewCode.js";
import { LAYOUT, locateNewGetters, withInlineMap } from "./coverage.js";
import { formatOf, type Format } from "./format.js";
import { typeScriptSettings } from "./typescript.js";

export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];

export interface Compiled {
  format: Format;
  source: string;
}

let options: Options = {};

/** Both hooks ask for a CommonJS file. */
const results = new Map<string, { code: string; compiled: Compiled | undefined }>();

/** Sets the plugin's options. Node calls an export of this name with the data given to `module.register`. */
export function initialize(given: Options): void {
  options = given;
  results.clear();
}

/** Returns nothing for a file that Node can run as it is. */
export function compileFile(filename: string): Compiled | undefined {
  if (!EXTENSIONS.includes(path.extname(filename)) || isDependency(filename)) return;
  const code = readFileSync(filename, "utf8");
  if (results.get(filename)?.code !== code) results.set(filename, { code, compiled: compileCode(code, filename) });
  return results.get(filename)?.compiled;
}

function compileCode(code: string, filename: string): Compiled | undefined {
  if (!isTypeScript(filename) && !needsLowering(code, filename)) return;
  const format = formatOf(filename, code);
  const { plugins, ...settings } = isTypeScript(filename) ? typeScriptSettings(filename, format) : {};
  const pastTheEnd = code.length + 2;
  const { code: compiled, map } = compile(code, options, {
    filename,
    sourceFileName: pathToFileURL(filename).href,
    sourceMaps: true,
    sourceType: format === "module" ? "module" : "script",
    parserOpts: {
      allowReturnOutsideFunction: format === "commonjs",
      allowNewTargetOutsideFunction: format === "commonjs",
    },
    ...LAYOUT,
    ...settings,
    plugins: [...(plugins ?? []), locateNewGetters, placeNewNodesAt(pastTheEnd)],
  });
  return { format, source: withInlineMap(compiled, { ...map!, mappings: unmapColumn(map!.mappings, pastTheEnd) }) };
}
