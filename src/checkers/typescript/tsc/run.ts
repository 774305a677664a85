// TypeScript 5 and 6: runs tsc itself, so that its flags, output and exit codes are its own. tsc has
// no extension points, so a few of its functions are replaced in memory before it starts.

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type * as ts from "typescript";
import { ownVersion } from "../../../host/ownVersion.js";
import { createLazyProgram, toUserDiagnostic, type CreateProgram } from "./program.js";

/** tsc exports nothing. This expression is evaluated inside it, to read and replace its functions. */
export const SCOPE = `new Proxy({}, {
  get: (_, name) => eval(name),
  set: (_, name, value) => (eval(name + " = value"), true),
})`;

interface BuildInfo {
  version: string;
}

/** A new minor version of TypeScript needs a test run: the last three are not public. */
export interface Scope extends Pick<
  typeof ts,
  "sys" | "createSourceFile" | "formatDiagnostic" | "formatDiagnosticsWithColorAndContext"
> {
  createProgram: CreateProgram;
  getFilesInErrorForSummary: (diagnostics: readonly ts.Diagnostic[]) => unknown;
  getBuildInfoText: (info: BuildInfo) => string;
  getBuildInfo: (fileName: string, text: string) => BuildInfo | undefined;
}

export function runTsc(packageFolder: string): void {
  // From 5.7, tsc.js only loads _tsc.js.
  const [script] = ["_tsc.js", "tsc.js"].map((name) => path.join(packageFolder, "lib", name)).filter(fs.existsSync);
  const load = createRequire(script);

  function extendTsc(tsc: Scope): void {
    const { createProgram, createSourceFile } = tsc;
    // tsc's own nodes lack the methods of the public API, which is the file beside it.
    const api = (): typeof ts => load("./typescript.js") as typeof ts;
    tsc.createProgram = (options) => createLazyProgram({ api, createProgram, createSourceFile }, options);
    printUserPlaces(tsc);
    keepOwnBuildInfo(tsc);
  }

  const scope = { extendTsc, require: load, module: {}, __filename: script, __dirname: path.dirname(script) };
  // Function declarations are hoisted, so they can be replaced before the first statement.
  const code = `"use strict"; extendTsc(${SCOPE});${fs.readFileSync(script, "utf8")}`;
  const main = vm.compileFunction(code, Object.keys(scope), { filename: script });
  Reflect.apply(main, undefined, Object.values(scope));
}

/** Diagnostics move to the user's text only as they are printed, since some come straight from the build info. */
export function printUserPlaces(tsc: Scope): void {
  const { formatDiagnostic, formatDiagnosticsWithColorAndContext, getFilesInErrorForSummary } = tsc;
  tsc.formatDiagnostic = (diagnostic, host) => formatDiagnostic(toUserDiagnostic(diagnostic), host);
  tsc.formatDiagnosticsWithColorAndContext = (diagnostics, host) =>
    formatDiagnosticsWithColorAndContext(diagnostics.map(toUserDiagnostic), host);
  tsc.getFilesInErrorForSummary = (diagnostics) => getFilesInErrorForSummary(diagnostics.map(toUserDiagnostic));
}

/** Build info from plain tsc, or from another version of this package, holds other errors. Neither uses the other's. */
export function keepOwnBuildInfo(tsc: Scope): void {
  const { getBuildInfoText, getBuildInfo } = tsc;
  const stamp = `+lazy.${ownVersion()}`;
  tsc.getBuildInfoText = (info) => getBuildInfoText({ ...info, version: info.version + stamp });
  tsc.getBuildInfo = (fileName, text) => {
    const info = getBuildInfo(fileName, text);
    return info?.version?.endsWith(stamp) ? { ...info, version: info.version.slice(0, -stamp.length) } : undefined;
  };
}
