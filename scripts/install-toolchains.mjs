// Installs the other versions of Node, Babel and TypeScript that the *.toolchain.js tests run.
// Each has a folder of its own: in the main install, they would replace what the project is built with.
//
//   node scripts/install-toolchains.mjs [name…]
//
// A toolchain with `"engines": { "node": "24" }` gets that line of Node from conda-forge, in node_modules/node.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const TOOLCHAINS = fileURLToPath(new URL("../__tests__/toolchains", import.meta.url));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readToolchain(name) {
  const folder = path.join(TOOLCHAINS, name);
  const { engines } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return { folder, nodeLine: engines?.node };
}

function installNode(line, prefix) {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  execFileSync("micromamba", ["create", "--yes", "--quiet", "--prefix", prefix, ...channel, `nodejs=${line}`], {
    stdio: "inherit",
  });
}

function installPackages(folder, env) {
  execFileSync("npm", ["ci"], { cwd: folder, env, stdio: "inherit" });
}

function install({ folder, nodeLine }) {
  if (!nodeLine) return installPackages(folder);

  // Install scripts and engine checks need this Node too, but `npm ci` empties node_modules, and
  // a conda environment cannot be moved. The second copy comes from micromamba's cache.
  const scratch = mkdtempSync(path.join(tmpdir(), "toolchain-"));
  try {
    installNode(nodeLine, path.join(scratch, "node"));
    const PATH = path.join(scratch, "node/bin") + path.delimiter + process.env.PATH;
    installPackages(folder, { ...process.env, PATH });
  } finally {
    rmSync(scratch, { recursive: true });
  }
  installNode(nodeLine, path.join(folder, "node_modules/node"));
}

const known = readdirSync(TOOLCHAINS);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) fail(`There is no toolchain "${unknown}". Choose from: ${known.join(", ")}.`);

const toolchains = names.map(readToolchain);
if (toolchains.some(({ nodeLine }) => nodeLine) && spawnSync("micromamba", ["--version"]).error) {
  fail(
    "Other versions of Node come from conda-forge, which needs micromamba on the PATH: https://mamba.readthedocs.io",
  );
}
toolchains.forEach(install);
