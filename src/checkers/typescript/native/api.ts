// The part of TypeScript 7's API that lazy-tsc uses. This package is built with TypeScript 6, so it
// cannot import the types; the tests in __tests__/toolchains hold them to the real thing.

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as ts from "typescript";
import type { Checked } from "../diagnostics.js";
import type { Syntax } from "../tree.js";
import { UsageError } from "../../../host/usageError.js";

export interface Diagnostic {
  fileName?: string;
  pos: number;
  end: number;
  startPosition?: ts.LineAndCharacter;
  endPosition?: ts.LineAndCharacter;
  sourceLines?: { line: number; text: string }[];
  code: number;
  category: number;
  text: string;
  relatedInformation?: Diagnostic[];
}

export interface Config {
  fileNames: string[];
  options: ts.CompilerOptions;
  projectReferences?: ts.ProjectReference[];
  errors: Diagnostic[];
  /** What the user wrote. */
  raw?: Record<string, unknown>;
}

export interface Program {
  getProject(): { checker: ReturnType<Checked["checker"]> };
  getSourceFile(fileName: string): ts.SourceFile | undefined;
  isSourceFileFromExternalLibrary(file: ts.SourceFile): boolean;
  getSyntacticDiagnostics(): Diagnostic[];
  getProgramDiagnostics(): Diagnostic[];
  getGlobalDiagnostics(): Diagnostic[];
  getSemanticDiagnostics(): Diagnostic[];
  getDeclarationDiagnostics(): Diagnostic[];
  emitToString(): Emitted;
  getJavaScriptEmit(fileNames: readonly string[]): Emitted;
}

export interface Emitted {
  emitSkipped: boolean;
  diagnostics: Diagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

export interface Api extends ts.FormatDiagnosticsHost {
  parseCommandLine(args: readonly string[]): Config;
  parseConfigFile(fileName: string): Config;
  readConfigFile(fileName: string): { error?: Diagnostic };
  parseJsonConfigFileContent(json: unknown, where: { configFileName: string }): Config;
  createSourceFile(fileName: string, text: string): { sourceFile: ts.SourceFile };
  createProgram(
    rootFiles: readonly string[],
    options: ts.CompilerOptions,
    more: Pick<Config, "projectReferences">,
  ): Program;
  close(): void;
}

type Format = (diagnostics: readonly Diagnostic[], host: ts.FormatDiagnosticsHost) => string;

export interface Native {
  API: new (options: { cwd: string; fs?: Record<string, unknown> }) => Api;
  formatDiagnostics: Format;
  formatDiagnosticsWithColorAndContext: Format;
  sortAndDeduplicateDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[];
  serverFS: { useOS: symbol };
  syntax: Syntax;
}

export async function loadNative(manifest: string): Promise<Native> {
  function load(subpath: string): Promise<object> {
    try {
      return import(pathToFileURL(createRequire(manifest).resolve(`typescript/${subpath}`)).href) as Promise<object>;
    } catch {
      throw new UsageError("TypeScript 7.0 has no stable API. Run `npm install --save-dev typescript@7.1`.");
    }
  }
  const [sync, fs, syntax] = await Promise.all(["sync", "fs", "ast"].map(load));
  return { ...sync, ...fs, syntax } as Native;
}
