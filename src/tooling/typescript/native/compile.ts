// Checks and emits one program, in tsc's order.

import fs from "node:fs";
import path from "node:path";
import type * as ts from "typescript";
import { correctDeclarationMap } from "../declarationMap.js";
import { atLeastOne, CANNOT_EMIT, CANNOT_EMIT_MESSAGE, INVALID_MEMBER, keepTrue, problemsOf } from "../diagnostics.js";
import type { Checked, Place } from "../diagnostics.js";
import { nodeAt, type Span, type Syntax } from "../tree.js";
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
  const own = [...files].flatMap(([fileName, file]) =>
    problemsOf(file).map(({ message, ...span }) => errorAt(fileName, file, span, INVALID_MEMBER, message)),
  );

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
    if (!file) outputs.set(fileName, text);
    else if (/\.[cm]?jsx?(?:\.map)?$/.test(fileName)) {
      const [start = 0] = file.members.values();
      const keyword = { start, end: start + "lazy".length };
      refusals.push(errorAt(sourceFileName, file, keyword, CANNOT_EMIT, CANNOT_EMIT_MESSAGE));
    } else {
      outputs.set(
        fileName,
        fileName.endsWith(".map") ? correctDeclarationMap(text, new Map([[fileName, file]])) : text,
      );
    }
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

function errorAt(fileName: string, { generated }: VirtualFile, span: Span, code: number, text: string): Diagnostic {
  const pos = generated.toGenerated(span.start);
  return { fileName, pos, end: pos + span.end - span.start, code, category: 1, text };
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
