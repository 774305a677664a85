// Writes the JavaScript of files with lazy members from a second program, which has their lowered text and
// shares all other files. tsc still decides what to write and when: only the text of those outputs is replaced.

import type * as ts from "typescript";
import { asLazyFile, isJavaScriptOutput, lowerFile, type Lowering } from "../emit/lowering.js";
import { withCheckedMetadata } from "../emit/metadata.js";
import { readPluginOptions, type PluginOptions } from "../emit/pluginOptions.js";
import { withUserPlaces } from "../emit/sourceMaps.js";
import { projectDiagnostic, toDiagnostic } from "../programDiagnostics.js";
import type { VirtualFile } from "../virtualFile.js";

interface Tsc {
  createProgram: (options: ts.CreateProgramOptions) => ts.Program;
  createSourceFile: typeof ts.createSourceFile;
  virtualFileOf: (file: ts.SourceFile) => VirtualFile | undefined;
}

type Setup = ts.CreateProgramOptions & { host: ts.CompilerHost };

/** By file name. */
type Lowerings = ReadonlyMap<string, Lowering>;

/** `EmitOnly.Js`, which the public types know only as a boolean for declarations. */
const ONLY_JAVASCRIPT = 0 as unknown as boolean;

/** `--watch` keeps a file from one build to the next until it changes. */
const cache = new WeakMap<ts.SourceFile, { settings: string; lowering: Lowering | undefined }>();

/** Changes what `program.emit` writes. Returns the errors that keep some JavaScript from being written. */
export function emitLoweredJavaScript(tsc: Tsc, program: ts.Program, setup: Setup): ts.Diagnostic[] {
  const pluginOptions = readPluginOptions(setup.options.plugins);
  const errors = pluginOptions.error ? [projectDiagnostic(pluginOptions.error)] : [];
  const lowerings = new Map<string, Lowering>();

  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile || program.isSourceFileFromExternalLibrary(file)) continue;
    const lowering = loweringOf(tsc, file, pluginOptions, setup.options);
    if (!lowering) continue;
    lowerings.set(file.fileName, lowering);
    addOptionsToVersion(file, pluginOptions);
    if (lowering.status === "failed" && lowering.error)
      errors.push(toDiagnostic(file, tsc.virtualFileOf(file), lowering.error));
  }

  if (lowerings.size > 0) replaceOutput(tsc, program, setup, lowerings);
  return errors;
}

function loweringOf(
  tsc: Tsc,
  file: ts.SourceFile,
  pluginOptions: PluginOptions,
  compilerOptions: ts.CompilerOptions,
): Lowering | undefined {
  const settings = JSON.stringify([pluginOptions.options, compilerOptions]);
  if (cache.get(file)?.settings !== settings) {
    const lazyFile = asLazyFile(file.fileName, file.text, tsc.virtualFileOf(file));
    // The default target depends on TypeScript's version and on `module`.
    const withTarget = { ...compilerOptions, target: file.languageVersion };
    const lowering = lazyFile && lowerFile(file.fileName, lazyFile, pluginOptions, withTarget);
    cache.set(file, { settings, lowering });
  }
  return cache.get(file)?.lowering;
}

/** Builders write a file again when its version, a hash of its text, has changed. They pay no heed to `plugins`. */
function addOptionsToVersion(file: ts.SourceFile & { version?: string }, { options }: PluginOptions): void {
  const suffix = Object.keys(options).length > 0 ? `+lazy${JSON.stringify(options)}` : "";
  file.version &&= file.version.split("+lazy")[0] + suffix;
}

function replaceOutput(tsc: Tsc, program: ts.Program, setup: Setup, lowerings: Lowerings): void {
  let loweredProgram: ts.Program | undefined;
  let latest = new Map<string, string>();

  /** `sources` has one name, except under `outFile`. Returns nothing if one of those files failed. */
  function loweredOutput(fileName: string, sources: readonly string[]): string | undefined {
    if (sources.some((name) => lowerings.get(name)?.status === "failed")) return;
    loweredProgram ??= createLoweredProgram(tsc, program, setup, lowerings);
    // One emit gives both the file and its map.
    if (!latest.has(fileName)) latest = outputsOf(loweredProgram, sources, lowerings);
    return latest.get(fileName);
  }

  const { emit } = program;
  program.emit = (target, writeFile = setup.host.writeFile, ...rest) => {
    const withheld = new Set<string>();
    const write: ts.WriteFileCallback = (fileName, text, byteOrderMark, onError, sourceFiles = [], data) => {
      const sources = sourceFiles.map((file) => file.fileName);
      const isLazy = isJavaScriptOutput(fileName) && sources.some((name) => lowerings.has(name));
      const output = isLazy ? loweredOutput(fileName, sources) : text;
      if (output === undefined) withheld.add(fileName);
      else
        writeFile(
          fileName,
          isLazy ? withCheckedMetadata(output, text) : output,
          byteOrderMark,
          onError,
          sourceFiles,
          data,
        );
    };
    const result = emit(target, write, ...rest);
    return {
      ...result,
      emitSkipped: result.emitSkipped || withheld.size > 0,
      emittedFiles: result.emittedFiles?.filter((fileName) => !withheld.has(fileName)),
    };
  };
}

function outputsOf(program: ts.Program, sources: readonly string[], lowerings: Lowerings): Map<string, string> {
  const origins = new Map(
    sources.map((name) => {
      const lowering = lowerings.get(name);
      return [name, lowering?.status === "lowered" ? lowering.origin : undefined];
    }),
  );
  const outputs = new Map<string, string>();
  const keep: ts.WriteFileCallback = (fileName, text) => outputs.set(fileName, withUserPlaces(fileName, text, origins));
  program.emit(program.getSourceFile(sources[0]), keep, undefined, ONLY_JAVASCRIPT);
  return outputs;
}

function createLoweredProgram(tsc: Tsc, checked: ts.Program, setup: Setup, lowerings: Lowerings): ts.Program {
  const { rootNames, projectReferences } = setup;
  // A spread would lose `configFile`, which is not enumerable.
  const options = Object.defineProperties<ts.CompilerOptions>({}, Object.getOwnPropertyDescriptors(setup.options));
  // The first program has given the verdict, and printed the trace.
  Object.assign(options, { noEmitOnError: false, traceResolution: false });

  const host: ts.CompilerHost = {
    ...setup.host,
    // Under `--watch` these keep track of the first program's imports, and must not learn of another's.
    resolveModuleNameLiterals: undefined,
    resolveTypeReferenceDirectiveReferences: undefined,
    getModuleResolutionCache: undefined,
    getSourceFile(fileName, settings, ...rest) {
      const file = checked.getSourceFile(fileName) ?? setup.host.getSourceFile(fileName, settings, ...rest);
      const lowering = file && lowerings.get(file.fileName);
      return lowering?.status === "lowered" ? tsc.createSourceFile(fileName, lowering.code, settings) : file;
    },
  };
  return tsc.createProgram({ rootNames, options, projectReferences, host });
}
