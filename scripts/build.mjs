// Builds lib/cjs from all of src, and lib/esm from the parts that also run outside Node.

import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import "./generate-helper-sources.mjs";
import "./generate-helpers.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync("lib", { recursive: true, force: true });
for (const project of ["tsconfig.json", "tsconfig.esm.json"]) {
  // `npm run typecheck` does the checking.
  execFileSync(process.execPath, [tsc, "--project", project, "--noCheck"], { stdio: "inherit" });
}
writeFileSync("lib/esm/package.json", JSON.stringify({ type: "module", sideEffects: false }));
