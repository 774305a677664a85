// A user's project outside the checkout, with the packed package in its node_modules.

const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const manifest = require("../../package.json");

const ROOT = path.resolve(__dirname, "../..");

/** The toolchain's own Node, if it asks for one. */
function nodePathOf(toolchain) {
  const hasOwn = toolchain !== ROOT && require(path.join(toolchain, "package.json")).engines?.node;
  return hasOwn ? path.join(toolchain, "node_modules/node/bin/node") : process.execPath;
}

/**
 * `tools` are the packages that the user has installed. They are linked, not downloaded: from
 * `toolchain` (a folder with its own node_modules) if it has them, else from the checkout.
 */
function createProject({ files = {}, tools = ["@babel/core"], toolchain = ROOT } = {}) {
  const folder = fs.mkdtempSync(path.join(process.env.LAZY_TEST_SCRATCH, "project-"));
  const at = (...names) => path.join(folder, ...names);
  const installed = at("node_modules", manifest.name);
  const inToolchain = (...names) =>
    [toolchain, ROOT].map((base) => path.join(base, "node_modules", ...names)).find(fs.existsSync);

  function link(name, source, into) {
    if (!source) throw new Error(`${name} is not installed`);
    const target = path.join(into, "node_modules", name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.symlinkSync(source, target, "junction");
  }

  fs.mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", process.env.LAZY_TEST_TARBALL, "-C", installed, "--strip-components=1"]);
  for (const name of Object.keys(manifest.dependencies)) link(name, path.join(ROOT, "node_modules", name), installed);
  for (const name of tools) link(name, inToolchain(name), folder);

  const project = {
    folder,
    nodePath: nodePathOf(toolchain),
    at,
    read: (name) => fs.readFileSync(at(name), "utf8"),

    /** Text and buffers are written as they are, anything else as JSON. */
    write(contents) {
      for (const [name, content] of Object.entries(contents)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true });
        fs.writeFileSync(
          at(name),
          typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
        );
      }
    },

    /** Returns `status`, `stdout`, `stderr`, and the last two together as `output`. */
    node(args, options = {}) {
      const env = {
        ...process.env,
        NO_COLOR: "1",
        FORCE_COLOR: undefined,
        NODE_ENV: undefined,
        JEST_WORKER_ID: undefined,
        ...options.env,
      };
      const { status, stdout, stderr, error } = spawnSync(project.nodePath, args, {
        cwd: folder,
        encoding: "utf8",
        timeout: 240_000,
        ...options,
        env,
      });
      if (error) throw error;
      return { status, stdout, stderr, output: stdout + stderr };
    },

    /** The script behind a command of an installed package. */
    binPath(packageName, command = packageName) {
      const { bin } = JSON.parse(project.read(`node_modules/${packageName}/package.json`));
      return at("node_modules", packageName, typeof bin === "string" ? bin : bin[command]);
    },
  };
  project.write({ "package.json": { private: true }, ...files });
  return project;
}

module.exports = { createProject, nodePathOf, ROOT };
