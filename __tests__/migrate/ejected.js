const fs = require("node:fs");
const { projectWithCommand } = require("./support");

const PACKAGE = "node_modules/babel-plugin-lazy-properties";

/** A project on which `eject --write` has succeeded. */
function ejected(files, { flags = [], tools = [] } = {}) {
  const project = projectWithCommand({ files, tools: ["@babel/core", ...tools] });
  const { status, stdout, stderr } = project.run("eject", ".", "--write", ...flags);
  expect([status, stdout.split("left whole:")[1], stderr.replace(/^Read .*\n/gm, "")]).toEqual([0, undefined, ""]);
  return { ...project, stdout, uninstall: () => fs.rmSync(project.at(PACKAGE), { recursive: true }) };
}

module.exports = { ejected, PACKAGE };
