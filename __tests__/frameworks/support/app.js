// A user's folder and shell. Unlike in `createProject`, nothing is linked: all comes from the registry.

const { execFileSync, spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { stripVTControlCharacters } = require("node:util");
const { nodePathOf, ROOT } = require("../../support/project");

/** No prompts, telemetry or update checks, and no host but the registry. */
const QUIET = {
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  ASTRO_TELEMETRY_DISABLED: "1",
  BROWSER: "none",
  CI: "1",
  DO_NOT_TRACK: "1",
  EXPO_NO_TELEMETRY: "1",
  EXPO_OFFLINE: "1",
  EXPO_UNSTABLE_HEADLESS: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  npm_config_yes: "true",
};

/** The templates need Node 24, and must not find the checkout's commands or Jest's settings. */
function environment() {
  const node = nodePathOf(path.join(ROOT, "__tests__/toolchains/templates"));
  const recent = parseInt(process.versions.node) >= 24;
  if (!recent && !fs.existsSync(node)) {
    execFileSync(process.execPath, [path.join(ROOT, "scripts/install-toolchains.mjs"), "templates"]);
  }
  const folders = process.env.PATH.split(path.delimiter).filter((folder) => !folder.startsWith(ROOT));
  const PATH = [path.dirname(recent ? process.execPath : node), ...folders].join(path.delimiter);
  const own = Object.entries(process.env).filter(([name]) => !/^(?:NODE_ENV|JEST_|npm_config_local)/.test(name));
  return { ...Object.fromEntries(own), ...QUIET, PATH };
}

async function freePort() {
  const server = net.createServer().listen(0, "localhost");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function createApp(folder) {
  // Metro keeps its cache in the temporary folder, and would serve the output of an earlier run.
  const TMPDIR = `${folder}-tmp`;
  for (const name of [folder, TMPDIR]) fs.mkdirSync(name, { recursive: true });
  const settings = { cwd: folder, env: { ...environment(), TMPDIR }, shell: true, stdio: ["ignore", "pipe", "pipe"] };
  const at = (name) => path.join(folder, name);

  function run(command) {
    const { status, stdout, stderr, error } = spawnSync(command, { ...settings, timeout: 900_000 });
    if (error) throw error;
    return { status, output: stripVTControlCharacters(`${stdout}${stderr}`) };
  }

  return {
    at,
    run,
    read: (name) => fs.readFileSync(at(name), "utf8"),
    remove: (name = ".") => fs.rmSync(at(name), { recursive: true, force: true }),

    write(files) {
      for (const [name, text] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true });
        fs.writeFileSync(at(name), text);
      }
    },

    succeed(command) {
      const { status, output } = run(command);
      if (status !== 0) throw new Error(`${command} exited with ${status}:\n${output}`);
      return output;
    },

    /** Runs a command that does not end, until `look(port)` stops throwing. `$PORT` is a free port. */
    async during(command, look) {
      const PORT = await freePort();
      const child = spawn(command, { ...settings, env: { ...settings.env, PORT }, detached: true });
      const closed = once(child, "close");
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
      try {
        for (const deadline = Date.now() + 400_000; ; await sleep(1000)) {
          try {
            return await look(PORT);
          } catch (error) {
            if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${error}\n${output}`);
          }
        }
      } finally {
        if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
        await closed;
      }
    },
  };
}

module.exports = { createApp };
