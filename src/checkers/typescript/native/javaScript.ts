// Writes the JavaScript of files with lazy members from a second program, which has their lowered text.

import { parseTsconfig } from "get-tsconfig";
import { lowerFile, writesJavaScript, type LazyFile, type Lowering } from "../emit/lowering.js";
import { findEntry, readPluginOptions } from "../emit/pluginOptions.js";
import { withUserPlaces } from "../emit/sourceMaps.js";
import type { ProjectError } from "../ownErrors.js";
import type { Config, Native, Program } from "./api.js";
import { openCompiler } from "./files.js";

export interface LoweredProject {
  /** By file name. */
  lowerings: ReadonlyMap<string, Lowering>;
  error?: ProjectError;
}

export function lowerProject(program: Program, config: Config, files: ReadonlyMap<string, LazyFile>): LoweredProject {
  const lowerings = new Map<string, Lowering>();
  if (!writesJavaScript(config.options)) return { lowerings };

  const pluginOptions = readPluginOptions(pluginsOf(config));
  for (const [fileName, file] of files) {
    const parsed = program.getSourceFile(fileName);
    if (!parsed || parsed.isDeclarationFile || program.isSourceFileFromExternalLibrary(parsed)) continue;
    const lowering = lowerFile(fileName, file, pluginOptions, config.options);
    if (lowering) lowerings.set(fileName, lowering);
  }
  return { lowerings, error: pluginOptions.error };
}

/** The API keeps only the name of each plugin. */
function pluginsOf({ options: { plugins, configFilePath } }: Config): unknown {
  return findEntry(plugins) && parseTsconfig(configFilePath as string).compilerOptions?.plugins;
}

/** Returns the text of each output by its name. A file that failed has none. */
export function emitLowered(
  native: Native,
  config: Config,
  lowerings: LoweredProject["lowerings"],
): Map<string, string> {
  const outputs = new Map<string, string>();
  const lowered = new Map(
    [...lowerings].flatMap(([fileName, lowering]) => (lowering.status === "lowered" ? [[fileName, lowering]] : [])),
  );
  if (lowered.size === 0) return outputs;

  const api = openCompiler(native, (fileName) => lowered.get(fileName)?.code);
  try {
    const { fileNames, options, projectReferences } = config;
    const program = api.createProgram(fileNames, options, { projectReferences });
    for (const [fileName, { text, sourceFileName = "" }] of program.getJavaScriptEmit([...lowered.keys()])
      .outputFiles) {
      const origins = new Map([[sourceFileName, lowered.get(sourceFileName)?.origin]]);
      outputs.set(fileName, withUserPlaces(fileName, text, origins));
    }
    return outputs;
  } finally {
    api.close();
  }
}
