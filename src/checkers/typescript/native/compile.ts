// Checks and emits one program, in tsc's order.

import fs from "node:fs";
import path from "node:path";
import type * as ts from "typescript";
import { atLeastOne, keepTrue, type Checked, type Place } from "../diagnostics.js";
import { isJavaScriptOutput, type LazyFile } from "../emit/lowering.js";
import { withCheckedMetadata } from "../emit/metadata.js";
import { originOfVirtual, withUserPlaces } from "../emit/sourceMaps.js";
import {
  ERROR,
  hasOnlyReferences,
  misusesIn,
  ONLY_REFERENCES,
  type OwnError,
  type ProjectError,
} from "../ownErrors.js";
import { nodeAt } from "../tree.js";
import type { Config, Diagnostic, Native, Program } from "./api.js";
import { emitLowered, lowerProject, type LoweredProject } from "./javaScript.js";

export interface Compilation {
  native: Native;
  program: Program;
  config: Config;
  files: ReadonlyMap<string, LazyFile>;
}

export interface Outcome {
  /** In the offsets of the generated text. */
  diagnostics: Diagnostic[];
  emitSkipped: boolean;
  written: string[];
}

export function compile(compilation: Compilation): Outcome {
  const { options } = compilation.config;
  const lowered = lowerProject(compilation.program, compilation.config, compilation.files);
  const diagnostics = [...check(compilation), ...errorsIn(lowered)];
  if (options.noEmit) return { diagnostics, emitSkipped: false, written: [] };
  if (options.noEmitOnError && diagnostics.length > 0) return { diagnostics, emitSkipped: true, written: [] };
  const emitted = emit(compilation, lowered);
  return { ...emitted, diagnostics: [...diagnostics, ...emitted.diagnostics] };
}

function check(compilation: Compilation): Diagnostic[] {
  const { program, config, files } = compilation;
  const { options } = config;
  const checksDeclarations = (options.noEmit || options.noEmitOnError) && (options.declaration || options.composite);
  const own = [...files].flatMap(([fileName, { virtual }]) =>
    virtual ? misusesIn(virtual).map((error) => toDiagnostic(fileName, error)) : [],
  );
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

function errorsIn({ error, lowerings }: LoweredProject): Diagnostic[] {
  if (error) return [projectError(error)];
  return [...lowerings].flatMap(([fileName, lowering]) =>
    lowering.status === "failed" && lowering.error ? toDiagnostic(fileName, lowering.error) : [],
  );
}

function emit(compilation: Compilation, { lowerings }: LoweredProject): Outcome {
  const { native, program, config, files } = compilation;
  const { outputFiles, emitSkipped, diagnostics } = program.emitToString();
  const javaScript = emitLowered(native, config, lowerings);

  function correct(fileName: string, text: string, sourceName: string): string | undefined {
    if (isJavaScriptOutput(fileName)) {
      const lowered = javaScript.get(fileName);
      return lowerings.has(sourceName) ? lowered && withCheckedMetadata(lowered, text) : text;
    }
    const virtual = files.get(sourceName)?.virtual;
    return virtual ? withUserPlaces(fileName, text, new Map([[sourceName, originOfVirtual(virtual)]])) : text;
  }

  const written: string[] = [];
  for (const [fileName, { text, sourceFileName = "" }] of outputFiles) {
    const output = correct(fileName, text, sourceFileName);
    if (output === undefined) continue;
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, output);
    written.push(fileName);
  }
  return {
    diagnostics: withoutEchoes(compilation, diagnostics),
    emitSkipped: emitSkipped || written.length < outputFiles.size,
    written,
  };
}

function toDiagnostic(fileName: string, { start, end, code, message }: OwnError): Diagnostic {
  return { fileName, pos: start, end, code, category: ERROR, text: message };
}

export function projectError({ code, message }: ProjectError): Diagnostic {
  return { pos: -1, end: -1, code, category: ERROR, text: message };
}

function withoutFalseErrors({ native, program, files }: Compilation, diagnostics: Diagnostic[]): Diagnostic[] {
  if (files.size === 0) return diagnostics;
  const checked: Checked = {
    syntax: native.syntax,
    nodeAt,
    virtualFileOf: ({ fileName }) => files.get(fileName)?.virtual,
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
