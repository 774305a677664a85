// TypeScript 5 and 6: runs tsc itself, so that its flags, output and exit codes are its own. tsc has
// no extension points; Volar's patch makes it call this module when it creates a program.

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc.js";
import type * as ts from "typescript";
import { ownVersion } from "../../ownVersion.js";
import { createLazyProgram, toUserDiagnostic, type CreateProgram } from "./program.js";

/** tsc exports nothing. This expression is evaluated inside it, to read and replace its functions. */
const SCOPE = `new Proxy({}, {
  get: (_, name) => eval(name),
  set: (_, name, value) => (eval(name + " = value"), true),
})`;

interface Scope extends Pick<
  typeof ts,
  "sys" | "createSourceFile" | "formatDiagnostic" | "formatDiagnosticsWithColorAndContext"
> {
  getFilesInErrorForSummary(diagnostics: readonly ts.Diagnostic[]): unknown;
}

export function runTsc(packageFolder: string): void {
  // From 5.7, tsc.js only loads _tsc.js.
  const [script] = ["_tsc.js", "tsc.js"].map((name) => path.join(packageFolder, "lib", name)).filter(fs.existsSync);
  const patched = transformTscContent(fs.readFileSync(script, "utf8"), __filename, [], [], __filename, SCOPE);
  const scope = { require: createRequire(script), module: {}, __filename: script, __dirname: path.dirname(script) };
  Reflect.apply(vm.compileFunction(patched, Object.keys(scope), { filename: script }), undefined, Object.values(scope));
}

/** Called by the patched tsc as it starts. */
export function proxyCreateProgram(tsc: Scope, createProgram: CreateProgram): CreateProgram {
  // Diagnostics move to the user's text only as they are printed: those that tsc restores from its
  // build info come this way too, and no other.
  const { formatDiagnostic, formatDiagnosticsWithColorAndContext, getFilesInErrorForSummary } = tsc;
  tsc.formatDiagnostic = (diagnostic, host) => formatDiagnostic(toUserDiagnostic(diagnostic), host);
  tsc.formatDiagnosticsWithColorAndContext = (diagnostics, host) =>
    formatDiagnosticsWithColorAndContext(diagnostics.map(toUserDiagnostic), host);
  tsc.getFilesInErrorForSummary = (diagnostics) => getFilesInErrorForSummary(diagnostics.map(toUserDiagnostic));

  // tsc's own nodes lack the methods of the public API, which is the file beside it.
  const api = (): typeof ts => createRequire(tsc.sys.getExecutingFilePath())("./typescript.js") as typeof ts;
  return (options) => createLazyProgram({ api, createProgram, createSourceFile: tsc.createSourceFile }, options);
}

/** Called by the patched tsc, which discards build info from plain tsc or another version of this package. */
export function getLanguagePluginsVersion(): string {
  return `lazy.${ownVersion()}`;
}
