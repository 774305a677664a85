// `--build`. The API's own builder gives no checker, without which false errors cannot be told from
// true ones. So each project is compiled by itself, after those that it refers to.

import path from "node:path";
import { hasOnlyReferences } from "../ownErrors.js";
import type { Api, Config } from "./api.js";
import { readConfig, refuseUnserved } from "./commandLine.js";
import { projectError, type Outcome } from "./compile.js";

/** With these tsc reads no source text. */
const NO_BUILDING = /^--?(?:clean|d|dry|h|help|\?)$/i;

/** The API cannot read the flags that only `tsc --build` has. */
const BUILD_FLAG = /^--?(?:builders|f|force|stopBuildOnErrors|v|verbose)$/i;
const VALUE = /^(?:true|false|null|\d+)$/;

export interface Build {
  commandLine: Config;
  stopsOnErrors: boolean;
}

export function isBuild(args: readonly string[]): boolean {
  return /^--?(?:b|build)$/i.test(args[0] ?? "");
}

/** `args` are those after `--build`. Returns nothing where tsc itself should answer. */
export function readBuild(api: Api, args: readonly string[]): Build | undefined {
  if (args.some((arg) => NO_BUILDING.test(arg))) return;
  const commandLine = api.parseCommandLine(
    args.filter((arg, index) => !BUILD_FLAG.test(VALUE.test(arg) ? (args[index - 1] ?? "") : arg)),
  );
  refuseUnserved(commandLine);
  const stopsOnErrors = args.some((arg, index) => /^--?stopBuildOnErrors$/i.test(arg) && args[index + 1] !== "false");
  return { commandLine, stopsOnErrors };
}

/** The projects must exist. */
export function build(api: Api, { commandLine, stopsOnErrors }: Build, compile: (config: Config) => Outcome): void {
  const passed = new Map<string, boolean>();

  function visit(project: string): boolean {
    const configFile = project.endsWith(".json") ? path.resolve(project) : path.resolve(project, "tsconfig.json");
    if (!passed.has(configFile)) {
      // A reference that is marked `circular` leads back here.
      passed.set(configFile, true);
      passed.set(configFile, buildProject(readConfig(api, configFile, commandLine)));
    }
    return passed.get(configFile)!;
  }

  function buildProject(config: Config): boolean {
    const references = config.projectReferences ?? [];
    const failed = references.filter((reference) => !visit(reference.path));
    if (stopsOnErrors && failed.length > 0) return false;
    if (hasOnlyReferences(config.fileNames, references)) return true;

    // The project would be checked against the declarations of some earlier run.
    for (const reference of commandLine.options.noEmit ? references : []) {
      const message = `Referenced project '${reference.path}' may not disable emit.`;
      config.errors.push(projectError({ code: 6310, message }));
    }
    return compile(config).diagnostics.length === 0;
  }

  for (const project of commandLine.fileNames.length > 0 ? commandLine.fileNames : ["."]) visit(project);
}
