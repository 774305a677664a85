// Finds the checker that `lazy-<name>` stands in for.

import { createRequire } from "node:module";
import path from "node:path";
import { tryResolve } from "../../host/requirePeer.js";

export function refuse(name: string, reason: string): never {
  console.error(`lazy-${name}: ${reason}`);
  process.exit(1);
}

/** The script behind the project's own command. */
export function findCommand(name: string): string {
  const manifest = tryResolve(`${name}/package.json`, path.resolve("package.json"));
  if (!manifest) refuse(name, `The package \`${name}\` is not installed. Run \`npm install --save-dev ${name}\`.`);

  const load = createRequire(manifest);
  const typescript = tryResolve("typescript/package.json", manifest);
  if (!typescript || !/^[56]\./.test((load(typescript) as { version: string }).version)) {
    refuse(name, "TypeScript 5 or 6 is needed. Run `npm install --save-dev typescript@6`.");
  }
  const { bin } = load(manifest) as { bin: string | Record<string, string> };
  return path.resolve(manifest, "..", typeof bin === "string" ? bin : bin[name]);
}
