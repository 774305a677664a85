#!/usr/bin/env node
// `lazy-tsc`: runs the user's TypeScript compiler over files with lazy members.

import { createRequire } from "node:module";
import path from "node:path";
import { UsageError } from "../../host/usageError.js";

/** The project's own TypeScript comes first, should lazy-tsc be installed elsewhere. */
function findTypeScript(): string {
  try {
    return require.resolve("typescript/package.json", { paths: [process.cwd(), __dirname] });
  } catch {
    throw new UsageError("The package `typescript` is not installed. Run `npm install --save-dev typescript`.");
  }
}

async function main(): Promise<void> {
  const manifest = findTypeScript();
  const load = createRequire(manifest);
  const { name, version } = load(manifest) as { name: string; version: string };
  const major = parseInt(version);

  if (major < 5) throw new UsageError(`TypeScript 5 or later is needed, but ${version} is installed.`);
  if (major < 7) {
    const { runTsc } = await import("./tsc/run.js");
    // The package for using TypeScript 6 beside 7 only forwards to the real one.
    runTsc(path.dirname(name === "@typescript/typescript6" ? load.resolve("@typescript/old/package.json") : manifest));
  } else {
    const { runNative } = await import("./native/run.js");
    process.exitCode = await runNative(manifest, process.argv.slice(2));
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof UsageError ? `lazy-tsc: ${error.message}` : error);
  process.exitCode = 1;
});
