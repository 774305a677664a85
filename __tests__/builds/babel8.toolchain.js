const { createProject } = require("../support/project");
const languageCases = require("./suites/cases");
const cli = require("./suites/cli");
const presets = require("./suites/presets");
const register = require("./suites/register");
const { vite } = require("./suites/vite");
const { report } = require("./support/run");
const { BABEL_8 } = require("./support/toolchains");

test("the toolchain is Babel 8 on Node 24", () => {
  const script =
    'JSON.stringify([require("@babel/core").version, process.versions.node].map(parseFloat).map(Math.floor))';
  expect(report(createProject(BABEL_8), ["--print", script])).toEqual([8, 24]);
});

test("a literal's slot compiles for targets that have private fields, but not `#key in`", () => {
  const script = `eval(require("@babel/core").transformSync("JSON.stringify({ lazy a: 1 })", {
    plugins: [["lazy-properties", { cache: "slot" }]],
    presets: [["@babel/preset-env", { targets: "safari 14.1", modules: false }]],
  }).code)`;
  const project = createProject({ ...BABEL_8, tools: ["@babel/core", "@babel/preset-env"] });
  expect(report(project, ["--print", script])).toEqual({ a: 1 });
});

languageCases(BABEL_8);
cli(BABEL_8);
presets(BABEL_8);
register(BABEL_8);
vite(BABEL_8, { scansPages: true });
