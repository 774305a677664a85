const { createProject } = require("../support/project");

let toolchain;

/** Where the projects of this test file get their Babel and Node. */
function useToolchain(folder) {
  toolchain = folder;
}

/** A project with `run(...args)` for the command. */
function projectWithCommand(options) {
  const project = createProject({ toolchain, ...options });
  const bin = project.binPath("babel-plugin-lazy-properties", "lazy-properties");
  return { ...project, bin, run: (...args) => project.node([bin, ...args], { maxBuffer: Infinity }) };
}

/**
 * Takes a list of `{ files, settings }`. Gives for each `safe`, and `unsafe` with all differences allowed:
 * the `files` afterwards, the `notes`, and the files after running `again`.
 */
function adoptEach(projects) {
  const { status, stdout, stderr } = createProject({ toolchain }).node([require.resolve("./adoptEach")], {
    input: JSON.stringify(projects),
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

module.exports = { adoptEach, projectWithCommand, useToolchain };
