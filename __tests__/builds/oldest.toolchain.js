const fs = require("node:fs");
const { peerDependencies } = require("../../package.json");
const { createProject } = require("../support/project");
const languageCases = require("./suites/cases");
const cli = require("./suites/cli");
const presets = require("./suites/presets");
const register = require("./suites/register");
const { vite } = require("./suites/vite");
const { OLDEST } = require("./support/toolchains");

test("the toolchain has the oldest Babel and Vite that package.json and the manual admit", () => {
  const project = createProject({ ...OLDEST, tools: ["@babel/core", "vite"] });
  const versionOf = (name) => JSON.parse(project.read(`node_modules/${name}/package.json`)).version;
  expect(peerDependencies["@babel/core"]).toBe(`^${versionOf("@babel/core")} || ^8.0.0`);
  const [, major] = fs.readFileSync(require.resolve("../../docs/builds.md"), "utf8").match(/needs Vite (\d+) or later/);
  expect(versionOf("vite")).toBe(`${major}.0.0`);
});

languageCases(OLDEST);
cli(OLDEST);
// Lowering the private fields of a class in a loop is a bug of this Babel, with `lazy` or without.
presets({ ...OLDEST, without: ["loop.js"] });
register(OLDEST);
vite(OLDEST, { scansPages: false });
