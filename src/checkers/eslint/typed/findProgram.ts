// Finds a file's program by typescript-eslint's `project` and `projectService` options.

import { dirname, join, resolve } from "node:path";
import type * as ts from "typescript";
import { isScript } from "../../typescript/tree.js";
import type { ParserOptions } from "../types.js";
import { Project } from "./project.js";

const ESLINT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);

const projects = new Map<string, Project>();
const expandedPatterns = new Map<string, string[]>();

export function findProgram(
  typescript: typeof ts,
  fileName: string,
  code: string,
  options: ParserOptions,
): ts.Program | undefined {
  if (!isScript(fileName)) return;
  const candidates: Project[] = [];
  // Grows while it is read: a solution-style config has no files, only references.
  const configPaths = new Set(configPathsFor(typescript.sys, fileName, options));
  for (const path of configPaths) {
    const project = projects.get(path) ?? new Project(typescript, path);
    projects.set(path, project);
    if (project.lists(fileName)) return project.programWith(fileName, code);
    candidates.push(project);
    for (const reference of project.references) configPaths.add(reference);
  }

  // The file is new, or it is only imported.
  for (const project of candidates) {
    project.refresh();
    const program = project.programWith(fileName, code);
    if (program) return program;
  }
}

function configPathsFor(sys: ts.System, fileName: string, { project, tsconfigRootDir }: ParserOptions): string[] {
  const folders = foldersAbove(fileName);
  const existing = (names: string[]): string[] =>
    folders.flatMap((folder) => names.map((name) => join(folder, name))).filter((path) => sys.fileExists(path));
  if (!project || project === true) return existing(["tsconfig.json", "jsconfig.json"]);

  const root = tsconfigRootDir ?? existing(ESLINT_CONFIGS).map((path) => dirname(path))[0] ?? process.cwd();
  const key = JSON.stringify([root, project]);
  const paths = expandedPatterns.get(key) ?? expand(sys, root, [project].flat());
  expandedPatterns.set(key, paths);
  return paths;
}

function expand(sys: ts.System, root: string, patterns: readonly string[]): string[] {
  const excluded = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  return patterns.flatMap((pattern) => {
    const path = resolve(root, pattern);
    if (sys.directoryExists(path)) return join(path, "tsconfig.json");
    return sys.fileExists(path) ? path : sys.readDirectory(root, [".json"], excluded, [pattern]);
  });
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
