// The one compiler option that decides which modules a TypeScript file loads.

import path from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

const projectsByFolder = new Map<string, { includes: (filename: string) => unknown; isVerbatim: boolean }[]>();

/** Whether the file's project has `verbatimModuleSyntax`, under which an unused import still runs. */
export function keepsUnusedImports(filename: string): boolean {
  const folder = path.dirname(filename);
  const projects =
    projectsByFolder.get(folder) ??
    configsAbove(folder).map((found) => ({
      includes: createFilesMatcher(found),
      isVerbatim: found.config.compilerOptions?.verbatimModuleSyntax === true,
    }));
  projectsByFolder.set(folder, projects);
  return (projects.find(({ includes }) => includes(filename)) ?? projects.at(0))?.isVerbatim ?? false;
}

/** The nearest `tsconfig.json`, then those that it refers to. */
function configsAbove(folder: string): TsConfigResult[] {
  const configs = new Map<string, TsConfigResult>();
  try {
    const nearest = getTsconfig(folder);
    if (nearest) configs.set(path.resolve(nearest.path), nearest);
    for (const [file, { config }] of configs) {
      for (const reference of config.references ?? []) {
        const name = reference.path.endsWith(".json") ? "" : "tsconfig.json";
        const target = path.resolve(path.dirname(file), reference.path, name);
        if (!configs.has(target)) configs.set(target, { path: target, config: parseTsconfig(target) });
      }
    }
  } catch (error) {
    // What a config extends is often a development dependency, which a deployment lacks.
    process.emitWarning(`lazy-properties: cannot read the tsconfig.json for ${folder}. ${(error as Error).message}`);
  }
  return [...configs.values()];
}
