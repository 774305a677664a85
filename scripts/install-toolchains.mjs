// Installs the other versions of Node, Babel and TypeScript that the *.toolchain.js tests run.
// Each has a folder of its own: in the main install, they would replace what the project is built with.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";

const toolchains = new URL("../__tests__/toolchains/", import.meta.url);

for (const name of readdirSync(toolchains)) {
  execFileSync("npm", ["ci"], { cwd: new URL(`${name}/`, toolchains), stdio: "inherit" });
}
