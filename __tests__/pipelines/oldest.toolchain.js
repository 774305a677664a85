const { peerDependencies } = require("../../package.json");
const { createProject } = require("../support/project");
const languageCases = require("./suites/cases");
const cli = require("./suites/cli");
const presets = require("./suites/presets");
const register = require("./suites/register");
const { vite } = require("./suites/vite");
const { OLDEST } = require("./support/toolchains");

test("the toolchain has the oldest Babel and Vite that package.json admits", () => {
  const project = createProject({ ...OLDEST, tools: ["@babel/core", "vite"] });
  const versionOf = (name) => JSON.parse(project.read(`node_modules/${name}/package.json`)).version;
  expect(peerDependencies["@babel/core"]).toBe(`^${versionOf("@babel/core")} || ^8.0.0`);
  expect(`${peerDependencies.vite}.0.0`).toBe(`>=${versionOf("vite")}`);
});

languageCases(OLDEST);
cli(OLDEST);
// Lowering the private fields of a class in a loop is a bug of this Babel, with `lazy` or without.
presets({ ...OLDEST, without: ["loop.js"] });
register(OLDEST);
vite(OLDEST, { scansPages: false });
