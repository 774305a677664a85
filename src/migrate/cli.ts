#!/usr/bin/env node
// `lazy-properties`: rewrites a project's sources to the syntax, and back.

import { parseArgs } from "node:util";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { ownVersion } from "../host/ownVersion.js";
import { UsageError } from "../host/usageError.js";
import { DIFFERENCES, isDifferenceName, type DifferenceName } from "./adopt/differences.js";
import { adopt } from "./adopt/index.js";
import { eject } from "./eject/index.js";
import { findFiles } from "./findFiles.js";
import { carryOut } from "./plan.js";

const USAGE = `Usage: lazy-properties adopt <paths…> [--write] [--options <json>] [--directive] [--allow <name>] [--unsafe] [--via <name>]
       lazy-properties eject <paths…> [--write] [--options <json>] [--helpers <file>]

  --write             Change the files. Without it, only the diff is printed.
  --options <json>    The options that your build gives the plugin.

adopt rewrites hand-written lazy getters as lazy members.
  --directive         Write getters that start with "use lazy", in place of the keyword.
  --allow <name>      Also convert getters that then differ in the way of that name. Can be repeated.
  --unsafe            Allow every difference.
  --via <name>        A function of yours that is called as name(this, "key", value). Can be repeated.

eject rewrites lazy members as standard code that needs no package.
  --helpers <file>    Write the helpers once, to this module.`;

const FLAGS = {
  write: { type: "boolean" },
  directive: { type: "boolean" },
  allow: { type: "string", multiple: true },
  unsafe: { type: "boolean" },
  via: { type: "string", multiple: true },
  options: { type: "string" },
  helpers: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function readArguments() {
  try {
    return parseArgs({ options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function misuse(message: string): UsageError {
  return new UsageError(`${message}\n\n${USAGE}`);
}

function readOptions(json: string): Options {
  try {
    const options: unknown = JSON.parse(json);
    if (options?.constructor !== Object) throw new TypeError(`${json} is not an object.`);
    validateOptions(options, PLUGIN_SCHEMA);
    return options;
  } catch (error) {
    throw misuse(`--options takes the plugin's options as JSON. ${(error as Error).message}`);
  }
}

function readAllowed(lists: readonly string[]): DifferenceName[] {
  return lists
    .flatMap((list) => list.split(","))
    .map((name) => {
      if (isDifferenceName(name)) return name;
      throw misuse(
        `--allow takes the name of a difference, not "${name}".\nThe names: ${Object.keys(DIFFERENCES).join(", ")}.`,
      );
    });
}

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  const { write = false, unsafe = false, directive = false, allow = [], via = [], options = "{}" } = values;
  const [command, ...paths] = positionals;
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(ownVersion());
  if (command !== "adopt" && command !== "eject")
    throw misuse(command ? `Unknown command "${command}".` : "Name a command.");
  const foreign = (command === "adopt" ? ["helpers"] : ["directive", "allow", "unsafe", "via"]).find(
    (flag) => flag in values,
  );
  if (foreign) throw misuse(`${command} has no option '--${foreign}'.`);
  if (paths.length === 0) throw misuse("Name at least one file or folder.");
  const odd = via.find((name) => !/^[\p{ID_Continue}$.]+$/u.test(name));
  if (odd !== undefined) throw misuse(`--via takes the name of a function, not "${odd}".`);
  if (values.helpers === "") throw misuse("--helpers takes the name of a file.");

  const plan =
    command === "adopt"
      ? adopt(findFiles(paths), { unsafe, via, directive, allow: readAllowed(allow), options: readOptions(options) })
      : eject(findFiles(paths), readOptions(options), values.helpers);
  if (!(await carryOut(plan, write))) process.exitCode = 1;
}

// A reader that has seen enough, such as `head`, must not stop a run between two files.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main().catch((error: unknown) => {
  const isExpected = error instanceof UsageError || (error instanceof Error && "syscall" in error);
  console.error(isExpected ? `lazy-properties: ${error.message}` : error);
  process.exitCode = 1;
});
