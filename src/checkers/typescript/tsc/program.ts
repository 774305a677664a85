// A program in which the files with lazy members are replaced by their virtual text.

import type * as ts from "typescript";
import { mayHaveLazyMembers } from "../../../syntax/index.js";
import { correctDeclarationMap } from "../declarationMap.js";
import { atLeastOne } from "../diagnostics.js";
import { ERROR, hasOnlyReferences, isJavaScriptOutput, ONLY_REFERENCES, refusalToEmit } from "../ownErrors.js";
import { misuseDiagnostics, toDiagnostic, toSourceDiagnostic, withoutFalseErrors } from "../programDiagnostics.js";
import { isScript, parserOf, scriptName } from "../tree.js";
import { createVirtualFile, type VirtualFile } from "../virtualFile.js";

export type CreateProgram = (options: ts.CreateProgramOptions) => ts.Program;

interface Tsc {
  /** Loads the `typescript` module. A project without lazy members never needs it. */
  api(): typeof ts;
  createProgram: CreateProgram;
  createSourceFile: typeof ts.createSourceFile;
}

/** Adds what `--incremental`, `--watch` and `--build` call in place of `getSemanticDiagnostics`. */
interface Program extends ts.Program {
  getBindAndCheckDiagnostics: ts.Program["getSemanticDiagnostics"];
}

/** From a file as the host read it, to the file that the program has. The host keeps files between builds. */
const replacements = new WeakMap<ts.SourceFile, ts.SourceFile>();
const origins = new WeakMap<ts.SourceFile, { original: ts.SourceFile; virtual: VirtualFile }>();

export const virtualFileOf = (file: ts.SourceFile): VirtualFile | undefined => origins.get(file)?.virtual;

export function toUserDiagnostic(diagnostic: ts.Diagnostic): ts.Diagnostic {
  return toSourceDiagnostic(diagnostic, virtualFileOf, (file) => origins.get(file)?.original ?? file);
}

export function createLazyProgram(tsc: Tsc, options: ts.CreateProgramOptions): ts.Program {
  const host = options.host && hostWithVirtualFiles(tsc, options.host);
  const program = tsc.createProgram({ ...options, host }) as Program;
  const lazyFiles = program.getSourceFiles().filter((file) => origins.has(file));
  if (host && lazyFiles.length > 0) {
    correctDiagnostics(tsc.api(), program, lazyFiles);
    refuseJavaScript(program, lazyFiles);
    correctOutput(tsc.api(), program, host);
  }
  // `--build` makes no program for such a project.
  if (hasOnlyReferences(options.rootNames, options.projectReferences)) refuseEmptyCheck(program);
  return program;
}

function refuseEmptyCheck(program: Program): void {
  const { getOptionsDiagnostics } = program;
  const { code, message: messageText } = ONLY_REFERENCES;
  const error = { file: undefined, start: undefined, length: undefined, category: ERROR, code, messageText };
  program.getOptionsDiagnostics = (token) => [...getOptionsDiagnostics(token), error];
}

function hostWithVirtualFiles(tsc: Tsc, host: ts.CompilerHost): ts.CompilerHost {
  function replace(original: ts.SourceFile, settings: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile {
    const { fileName, text, scriptKind } = original as ts.SourceFile & { scriptKind: ts.ScriptKind };
    const name = scriptName(fileName, scriptKind);
    const virtual = mayHaveLazyMembers(text) && createVirtualFile(parserOf(tsc.api()), name, text);
    if (!virtual) return original;
    const file = tsc.createSourceFile(fileName, virtual.generated.text, settings, undefined, scriptKind);
    // vue-tsc writes a component's own text into the file that the program has.
    origins.set(file, { original: isScript(fileName) ? original : file, virtual });
    // Builders tell by the version whether a file has changed.
    return Object.assign(file, { version: (original as { version?: string }).version });
  }

  return {
    ...host,
    // It would bypass `getSourceFile`.
    getSourceFileByPath: undefined,
    getSourceFile(fileName, settings, ...rest) {
      const original = host.getSourceFile(fileName, settings, ...rest);
      if (original && !replacements.has(original)) replacements.set(original, replace(original, settings));
      return original && replacements.get(original);
    },
  };
}

function correctDiagnostics(api: typeof ts, program: Program, lazyFiles: readonly ts.SourceFile[]): void {
  const { getSyntacticDiagnostics, getDeclarationDiagnostics } = program;
  const own = (only: ts.SourceFile | undefined): ts.DiagnosticWithLocation[] =>
    (only ? [only] : lazyFiles).flatMap((file) => misuseDiagnostics(file, virtualFileOf(file)));

  // tsc stops at syntax errors. Ours join those if there are any, and the type errors otherwise.
  program.getSyntacticDiagnostics = (file, token) => {
    const diagnostics = getSyntacticDiagnostics(file, token);
    return diagnostics.length > 0 ? [...diagnostics, ...own(file)] : diagnostics;
  };
  for (const method of ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"] as const) {
    const check = program[method];
    program[method] = (file, token) => [
      ...withoutFalseErrors(check(file, token), api, program, virtualFileOf),
      ...own(file),
    ];
  }
  program.getDeclarationDiagnostics = (file, token) =>
    withoutEchoes(api, program, getDeclarationDiagnostics(file, token));
}

/** An added setter repeats its getter's declaration error. */
function withoutEchoes<T extends ts.Diagnostic>(api: typeof ts, program: Program, all: readonly T[]): T[] {
  return atLeastOne(all, withoutFalseErrors(all, api, program, virtualFileOf));
}

/** Reported as an error in the options, which builders never keep from one run to the next. */
function refuseJavaScript(program: Program, lazyFiles: readonly ts.SourceFile[]): void {
  const { noEmit, emitDeclarationOnly, listFilesOnly } = program.getCompilerOptions();
  if (noEmit || emitDeclarationOnly || listFilesOnly) return;

  const refusals = lazyFiles.flatMap((file): ts.Diagnostic[] => {
    const virtual = virtualFileOf(file);
    if (!virtual || file.isDeclarationFile || program.isSourceFileFromExternalLibrary(file)) return [];
    return [toDiagnostic(file, virtual, refusalToEmit(virtual))];
  });
  if (refusals.length === 0) return;

  const { getOptionsDiagnostics } = program;
  // tsc does not ask for type errors after an error in the options.
  program.getOptionsDiagnostics = (token) => [
    ...getOptionsDiagnostics(token),
    ...refusals,
    ...program.getSemanticDiagnostics(undefined, token),
  ];
}

function correctOutput(api: typeof ts, program: Program, host: ts.CompilerHost): void {
  const { emit } = program;
  program.emit = (target, writeFile = host.writeFile, ...rest) => {
    const withheld = new Set<string>();
    const write: ts.WriteFileCallback = (fileName, text, byteOrderMark, onError, sourceFiles = [], data) => {
      const files = new Map<string, VirtualFile>();
      for (const { fileName: sourceName } of sourceFiles) {
        // The emitter hands over transformed copies, so only the name identifies a file.
        const file = program.getSourceFile(sourceName);
        const virtual = file && virtualFileOf(file);
        if (virtual) files.set(sourceName, virtual);
      }
      if (files.size > 0 && isJavaScriptOutput(fileName)) return void withheld.add(fileName);
      const output = files.size > 0 && fileName.endsWith(".map") ? correctDeclarationMap(text, files) : text;
      writeFile(fileName, output, byteOrderMark, onError, sourceFiles, data);
    };

    const result = emit(target, write, ...rest);
    return {
      ...result,
      emitSkipped: result.emitSkipped || withheld.size > 0,
      emittedFiles: result.emittedFiles?.filter((fileName) => !withheld.has(fileName)),
      diagnostics: withoutEchoes(api, program, result.diagnostics),
    };
  };
}
