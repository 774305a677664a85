// Reads tsc's command line, and the configuration that it leads to.

import path from "node:path";
import { isFile } from "../../../host/files.js";
import { UsageError } from "../../../host/usageError.js";
import type { Api, Config } from "./api.js";

/** With these tsc reads no source text. */
const NO_CHECKING = ["version", "help", "all", "init", "showConfig"];

/** The API has nothing for these. */
const UNSERVED = [
  "watch",
  "diagnostics",
  "extendedDiagnostics",
  "explainFiles",
  "generateCpuProfile",
  "generateTrace",
  "listFiles",
  "listFilesOnly",
  "locale",
  "pprofDir",
  "quiet",
  "traceResolution",
];

/** These change what `include` matches. */
const CHOOSING_FILES = ["allowJs", "checkJs", "declarationDir", "outDir", "resolveJsonModule"];

const NO_INPUTS = 18003;

export function refuseUnserved({ options }: Config): void {
  const flag = UNSERVED.find((name) => options[name]);
  if (!flag) return;
  throw new UsageError(
    `--${flag} is not available with TypeScript 7. Leave it out, or install TypeScript 6: \`npm install --save-dev typescript@6\`.`,
  );
}

/** Returns nothing where tsc itself should answer: it has no checking to do, or will refuse the command line. */
export function readCommandLine(api: Api, args: readonly string[]): Config | undefined {
  const commandLine = api.parseCommandLine(args);
  const { options, fileNames, errors } = commandLine;
  if (errors.length > 0 || NO_CHECKING.some((flag) => options[flag])) return;
  refuseUnserved(commandLine);

  const configFile = options.project ? configAt(options.project) : configAbove(process.cwd());
  if (fileNames.length > 0) {
    const conflicts = options.project || (configFile && !options.ignoreConfig);
    return conflicts ? undefined : commandLine;
  }
  return configFile ? readConfig(api, configFile, commandLine) : undefined;
}

export function readConfig(api: Api, configFileName: string, commandLine: Config): Config {
  const config = api.parseConfigFile(configFileName);
  // That recovers from a syntax error without a word.
  const { error } = api.readConfigFile(configFileName);
  if (error) config.errors.push(error);

  const options = { ...config.options, ...commandLine.options };
  for (const [name, value] of Object.entries(commandLine.raw ?? {})) if (value === null) delete options[name];
  if (!CHOOSING_FILES.some((name) => options[name] !== config.options[name])) return { ...config, options };

  const compilerOptions = Object.fromEntries(CHOOSING_FILES.map((name) => [name, options[name] ?? null]));
  const { fileNames } = api.parseJsonConfigFileContent({ ...config.raw, compilerOptions }, { configFileName });
  const errors = config.errors.filter(({ code }) => code !== NO_INPUTS || fileNames.length === 0);
  return { ...config, options, fileNames, errors };
}

function configAt(project: string): string | undefined {
  return [path.resolve(project, "tsconfig.json"), path.resolve(project)].find(isFile);
}

function configAbove(folder: string): string | undefined {
  const file = path.join(folder, "tsconfig.json");
  if (isFile(file)) return file;
  return path.dirname(folder) === folder ? undefined : configAbove(path.dirname(folder));
}
