// Reads tsc's command line, and the configuration that it leads to.

import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../usageError.js";
import type { Api, Config } from "./api.js";

/** With these tsc reads no source text, or only lists the files. */
const NO_CHECKING = ["version", "help", "all", "init", "showConfig", "listFilesOnly"];

/** The API has nothing for these. */
const UNSERVED = [
  "build",
  "watch",
  "diagnostics",
  "extendedDiagnostics",
  "explainFiles",
  "generateCpuProfile",
  "generateTrace",
  "listFiles",
  "locale",
  "pprofDir",
  "traceResolution",
];

function refuse(flag: string): never {
  throw new UsageError(
    `--${flag} is not available with TypeScript 7. Leave it out, or install TypeScript 6: \`npm install --save-dev typescript@6\`.`,
  );
}

/** Returns nothing where tsc itself should answer: it has no checking to do, or will refuse the command line. */
export function readCommandLine(api: Api, args: readonly string[]): Config | undefined {
  if (/^--?(?:b|build)$/i.test(args[0] ?? "")) refuse("build");
  const { options, fileNames, errors } = api.parseCommandLine(args);
  if (errors.length > 0 || NO_CHECKING.some((flag) => options[flag])) return;
  for (const flag of UNSERVED) if (options[flag]) refuse(flag);

  const configFile = options.project ? configAt(options.project) : configAbove(process.cwd());
  if (fileNames.length > 0) {
    const conflicts = options.project || (configFile && !options.ignoreConfig);
    return conflicts ? undefined : { options, fileNames, errors };
  }
  if (!configFile) return;
  const config = api.parseConfigFile(configFile);
  return { ...config, options: { ...config.options, ...options } };
}

function configAt(project: string): string | undefined {
  return [path.resolve(project, "tsconfig.json"), path.resolve(project)].find(isFile);
}

function configAbove(folder: string): string | undefined {
  const file = path.join(folder, "tsconfig.json");
  if (isFile(file)) return file;
  return path.dirname(folder) === folder ? undefined : configAbove(path.dirname(folder));
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
