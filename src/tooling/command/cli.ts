#!/usr/bin/env node
// `lazy-properties`: rewrites a project's sources to the syntax.

import { parseArgs } from "node:util";
import { ownVersion } from "../ownVersion.js";
import { UsageError } from "../typescript/usageError.js";
import { adopt } from "./adopt/index.js";
import { findFiles } from "./findFiles.js";
import { carryOut } from "./plan.js";

const USAGE = `Usage: lazy-properties adopt <paths…> [--write] [--unsafe] [--via <name>]

  adopt         Rewrite hand-written lazy getters as lazy members.

  --write       Change the files. Without it, only the diff is printed.
  --unsafe      Also convert getters that then differ in a way that can be named.
  --via <name>  A function of yours that is called as name(this, "key", value). Can be repeated.`;

const FLAGS = {
  write: { type: "boolean" },
  unsafe: { type: "boolean" },
  via: { type: "string", multiple: true },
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

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  const { write = false, unsafe = false, via = [] } = values;
  const [command, ...paths] = positionals;
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(ownVersion());
  if (command !== "adopt") throw misuse(command ? `Unknown command "${command}".` : "Name a command.");
  if (paths.length === 0) throw misuse("Name at least one file or folder.");
  const odd = via.find((name) => !/^[\p{ID_Continue}$.]+$/u.test(name));
  if (odd !== undefined) throw misuse(`--via takes the name of a function, not "${odd}".`);

  if (!(await carryOut(adopt(findFiles(paths), { unsafe, via }), write))) process.exitCode = 1;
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
