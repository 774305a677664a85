// A program in which the files with lazy members are replaced by their virtual text.

import type * as ts from "typescript";
import { mayHaveLazyMembers } from "../../../syntax/index.js";
import { atLeastOne } from "../diagnostics.js";
import { isJavaScriptOutput, writesJavaScript } from "../emit/lowering.js";
import { originOfVirtual, withUserPlaces, type Origin } from "../emit/sourceMaps.js";
import { hasOnlyReferences, ONLY_REFERENCES } from "../ownErrors.js";
import { misuseDiagnostics, projectDiagnostic, toSourceDiagnostic, withoutFalseErrors } from "../programDiagnostics.js";
import { isScript, parserOf, scriptName } from "../tree.js";
import { createVirtualFile, type VirtualFile } from "../virtualFile.js";
import { emitLoweredJavaScript } from "./javaScript.js";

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
    correctDeclarations(tsc.api(), program, host);
  }
  if (host && writesJavaScript(options.options))
    addErrors(program, emitLoweredJavaScript({ ...tsc, virtualFileOf }, program, { ...options, host }));
  // `--build` makes no program for such a project.
  if (hasOnlyReferences(options.rootNames, options.projectReferences))
    addErrors(program, [projectDiagnostic(ONLY_REFERENCES)]);
  return program;
}

/** Reports them as errors in the options, which `noEmitOnError` heeds and builders never keep from one run to the next. */
function addErrors(program: Program, errors: readonly ts.Diagnostic[]): void {
  if (errors.length === 0) return;
  const { getOptionsDiagnostics } = program;
  // tsc does not ask for type errors after an error in the options.
  program.getOptionsDiagnostics = (token) => [
    ...getOptionsDiagnostics(token),
    ...errors,
    ...program.getSemanticDiagnostics(undefined, token),
  ];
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

function correctDeclarations(api: typeof ts, program: Program, host: ts.CompilerHost): void {
  function originOf({ fileName }: ts.SourceFile): [string, Origin | undefined] {
    // The emitter hands over transformed copies, so only the name identifies a file.
    const file = program.getSourceFile(fileName);
    const virtual = file && virtualFileOf(file);
    return [fileName, virtual && originOfVirtual(virtual)];
  }

  const { emit } = program;
  program.emit = (target, writeFile = host.writeFile, ...rest) => {
    const write: ts.WriteFileCallback = (fileName, text, byteOrderMark, onError, sourceFiles = [], data) => {
      const isDeclarationMap = fileName.endsWith(".map") && !isJavaScriptOutput(fileName);
      const output = isDeclarationMap ? withUserPlaces(fileName, text, new Map(sourceFiles.map(originOf))) : text;
      writeFile(fileName, output, byteOrderMark, onError, sourceFiles, data);
    };
    const result = emit(target, write, ...rest);
    return { ...result, diagnostics: withoutEchoes(api, program, result.diagnostics) };
  };
}
