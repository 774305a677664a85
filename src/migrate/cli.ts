#!/usr/bin/env node
// `lazy-properties`: rewrites a project's sources to the syntax, and back.

import { parseArgs } from "node:util";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { ownVersion } from "../host/ownVersion.js";
import { UsageError } from "../host/usageError.js";
import { adopt } from "./adopt/index.js";
import { eject } from "./eject/index.js";
import { findFiles } from "./findFiles.js";
import { carryOut } from "./plan.js";

const USAGE = `Usage: lazy-properties adopt <paths…> [--write] [--unsafe] [--via <name>]
       lazy-properties eject <paths…> [--write] [--options <json>]

  --write             Change the files. Without it, only the diff is printed.

adopt rewrites hand-written lazy getters as lazy members.
  --unsafe            Also convert getters that then differ in a way that can be named.
  --via <name>        A function of yours that is called as name(this, "key", value). Can be repeated.

eject rewrites lazy members as standard code that needs no package.
  --options <json>    The options that your build gives the plugin.`;

const FLAGS = {
  write: { type: "boolean" },
  unsafe: { type: "boolean" },
  via: { type: "string", multiple: true },
  options: { type: "string" },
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

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  const { write = false, unsafe = false, via = [], options = "{}" } = values;
  const [command, ...paths] = positionals;
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(ownVersion());
  if (command !== "adopt" && command !== "eject")
    throw misuse(command ? `Unknown command "${command}".` : "Name a command.");
  const foreign = (command === "adopt" ? ["options"] : ["unsafe", "via"]).find((flag) => flag in values);
  if (foreign) throw misuse(`${command} has no option '--${foreign}'.`);
  if (paths.length === 0) throw misuse("Name at least one file or folder.");
  const odd = via.find((name) => !/^[\p{ID_Continue}$.]+$/u.test(name));
  if (odd !== undefined) throw misuse(`--via takes the name of a function, not "${odd}".`);

  const files = findFiles(paths);
  const plan = command === "adopt" ? adopt(files, { unsafe, via }) : eject(files, readOptions(options));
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
