// Checks and emits one program, in tsc's order.

import fs from "node:fs";
import path from "node:path";
import type * as ts from "typescript";
import { correctDeclarationMap } from "../declarationMap.js";
import { atLeastOne, keepTrue, type Checked, type Place } from "../diagnostics.js";
import {
  ERROR,
  hasOnlyReferences,
  isJavaScriptOutput,
  misusesIn,
  ONLY_REFERENCES,
  refusalToEmit,
  type OwnError,
} from "../ownErrors.js";
import { nodeAt, type Syntax } from "../tree.js";
import type { VirtualFile } from "../virtualFile.js";
import type { Config, Diagnostic, Program } from "./api.js";

export interface Compilation {
  syntax: Syntax;
  program: Program;
  config: Config;
  files: ReadonlyMap<string, VirtualFile>;
}

export interface Outcome {
  /** In the offsets of the generated text. */
  diagnostics: Diagnostic[];
  emitSkipped: boolean;
  written: string[];
}

export function compile(compilation: Compilation): Outcome {
  const { options } = compilation.config;
  const diagnostics = check(compilation);
  if (options.noEmit) return { diagnostics, emitSkipped: false, written: [] };
  if (options.noEmitOnError && diagnostics.length > 0) return { diagnostics, emitSkipped: true, written: [] };
  const emitted = emit(compilation);
  return { ...emitted, diagnostics: [...diagnostics, ...emitted.diagnostics] };
}

function check(compilation: Compilation): Diagnostic[] {
  const { program, config, files } = compilation;
  const { options } = config;
  const checksDeclarations = (options.noEmit || options.noEmitOnError) && (options.declaration || options.composite);
  const own = [...files].flatMap(([fileName, file]) => misusesIn(file).map((error) => toDiagnostic(fileName, error)));
  if (hasOnlyReferences(config.fileNames, config.projectReferences)) own.push(projectError(ONLY_REFERENCES));

  let found = program.getSyntacticDiagnostics();
  if (found.length === 0) found = [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()];
  if (found.length === 0) {
    // Checking can add to the global errors.
    found = [...withoutFalseErrors(compilation, program.getSemanticDiagnostics()), ...program.getGlobalDiagnostics()];
  }
  if (found.length === 0 && checksDeclarations) found = withoutEchoes(compilation, program.getDeclarationDiagnostics());
  return [...config.errors, ...found, ...own];
}

function emit(compilation: Compilation): Outcome {
  const { program, config, files } = compilation;
  const { outputFiles, emitSkipped, diagnostics } = program.emitToString();
  const refusals: Diagnostic[] = [];
  const outputs = new Map<string, string>();

  for (const [fileName, { text, sourceFileName = "" }] of outputFiles) {
    const file = files.get(sourceFileName);
    if (file && isJavaScriptOutput(fileName)) refusals.push(toDiagnostic(sourceFileName, refusalToEmit(file)));
    else if (!file || !fileName.endsWith(".map")) outputs.set(fileName, text);
    else outputs.set(fileName, correctDeclarationMap(text, new Map([[sourceFileName, file]])));
  }

  if (config.options.noEmitOnError && refusals.length > 0) outputs.clear();
  for (const [fileName, text] of outputs) {
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, text);
  }
  return {
    diagnostics: [...withoutEchoes(compilation, diagnostics), ...refusals],
    emitSkipped: emitSkipped || refusals.length > 0,
    written: [...outputs.keys()],
  };
}

function toDiagnostic(fileName: string, { start, end, code, message }: OwnError): Diagnostic {
  return { fileName, pos: start, end, code, category: ERROR, text: message };
}

export function projectError({ code, message }: Pick<OwnError, "code" | "message">): Diagnostic {
  return { pos: -1, end: -1, code, category: ERROR, text: message };
}

function withoutFalseErrors({ syntax, program, files }: Compilation, diagnostics: Diagnostic[]): Diagnostic[] {
  if (files.size === 0) return diagnostics;
  const checked: Checked = {
    syntax,
    nodeAt,
    virtualFileOf: ({ fileName }) => files.get(fileName),
    checker: () => program.getProject().checker,
    declarationsOf: (symbol) =>
      (symbol.declarations as unknown as { resolve(): ts.Node | undefined }[]).flatMap((node) => node.resolve() ?? []),
  };
  function placeOf(diagnostic: Diagnostic | undefined): Place | undefined {
    const file = diagnostic?.fileName ? program.getSourceFile(diagnostic.fileName) : undefined;
    return diagnostic && file && { file, start: diagnostic.pos, end: diagnostic.end };
  }
  return keepTrue(checked, diagnostics, (diagnostic) => ({
    code: diagnostic.code,
    place: placeOf(diagnostic),
    related: placeOf(diagnostic.relatedInformation?.[0]),
  }));
}

function withoutEchoes(compilation: Compilation, all: Diagnostic[]): Diagnostic[] {
  return atLeastOne(all, withoutFalseErrors(compilation, all));
}
