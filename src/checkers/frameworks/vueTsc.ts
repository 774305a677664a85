#!/usr/bin/env node
// `lazy-vue-tsc`: runs the project's vue-tsc, with lazy-tsc's program beneath it. Volar turns a component
// into TypeScript that still has its lazy members, and we take that for the user's text.

import { createRequire } from "node:module";
import type * as ts from "typescript";
import { toSourceDiagnostic } from "../typescript/programDiagnostics.js";
import { isScript } from "../typescript/tree.js";
import { createLazyProgram, virtualFileOf, type CreateProgram } from "../typescript/tsc/program.js";
import { keepOwnBuildInfo, printUserPlaces, SCOPE, type Scope } from "../typescript/tsc/run.js";
import { findCommand } from "./findCommand.js";
import { maskedParser } from "./maskedParser.js";

/** Evaluates each key as an expression inside tsc. */
type VolarScope = Record<string | symbol, unknown>;

const command = findCommand("vue-tsc");
const load = createRequire(command);
const volar = load("@volar/typescript/lib/node/proxyCreateProgram") as {
  proxyCreateProgram: (tsc: VolarScope, createProgram: CreateProgram, plugins: unknown) => CreateProgram;
};

const addVue = volar.proxyCreateProgram;
volar.proxyCreateProgram = (volarScope, createProgram, plugins) => {
  const tsc = volarScope[SCOPE] as Scope;
  printUserPlaces(tsc);
  keepOwnBuildInfo(tsc);

  const { createSourceFile } = tsc;
  const api = () => createRequire(tsc.sys.getExecutingFilePath())("./typescript.js") as typeof ts;
  const parse = maskedParser(api, createSourceFile);
  return addVue(
    new Proxy(volarScope, { get: (_, name) => (name === "createSourceFile" ? parse : volarScope[name]) }),
    (options) => inVolarOffsets(createLazyProgram({ api, createProgram, createSourceFile }, options)),
    plugins,
  );
};
load(command);

/** Errors in other files move as they are printed. Those in components must move before Volar moves them on. */
function inVolarOffsets(program: ts.Program): ts.Program {
  const componentOf = (file: ts.SourceFile) => (isScript(file.fileName) ? undefined : virtualFileOf(file));
  const move = (diagnostics: readonly ts.Diagnostic[]) =>
    diagnostics.map((diagnostic) => toSourceDiagnostic(diagnostic, componentOf, (file) => file));

  const methods = program as unknown as Record<string, ts.Program["getSemanticDiagnostics"]>;
  for (const name of ["getSyntacticDiagnostics", "getSemanticDiagnostics", "getBindAndCheckDiagnostics"]) {
    const check = methods[name];
    methods[name] = (...args) => move(check(...args));
  }
  const { emit } = program;
  program.emit = (...args) => {
    const result = emit(...args);
    return { ...result, diagnostics: move(result.diagnostics) };
  };
  return program;
}
