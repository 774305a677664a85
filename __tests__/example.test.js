// Runs the scripts of examples/typescript on the packed package.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("./support/project.js");

const EXAMPLE = path.join(ROOT, "examples/typescript");
const PACKAGE = "babel-plugin-lazy-properties";
const COMMANDS = { babel: "@babel/cli", eslint: "eslint", prettier: "prettier", "lazy-tsc": PACKAGE };

let project;
beforeAll(() => {
  const { devDependencies } = require(path.join(EXAMPLE, "package.json"));
  project = createProject({ tools: Object.keys(devDependencies).filter((name) => name !== PACKAGE) });
  fs.cpSync(EXAMPLE, project.folder, {
    recursive: true,
    filter: (source) => !["node_modules", "dist"].includes(path.basename(source)),
  });

  // What `npm install` does for each command.
  fs.mkdirSync(project.at("node_modules/.bin"));
  for (const [command, name] of Object.entries(COMMANDS)) {
    const script = project.binPath(name, command);
    if (name === PACKAGE) fs.chmodSync(script, 0o755);
    fs.symlinkSync(script, project.at("node_modules/.bin", command));
  }
});

function run(script) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync("npm", ["run", script], { cwd: project.folder, encoding: "utf8", env });
  return { passed: status === 0, output: stdout + stderr };
}

test.each(["typecheck", "lint", "format:check"])("%s passes", (script) => {
  expect(run(script)).toEqual({ passed: true, output: expect.stringContaining(`> ${script}`) });
});

test("test builds, and passes on what it built", () => {
  expect(run("test")).toEqual({ passed: true, output: expect.stringMatching(/pass 3\n/) });
  expect(project.read("dist/invoice.d.ts")).toMatch(/readonly net: number;[^]*get gross\(\): Promise<number>;/);
});

test("each check finds a mistake in a lazy member", () => {
  project.write({ "src/wrong.ts": "export const wrong = {size: 1, lazy text: (this.size as number).length};\n" });
  expect([run("typecheck"), run("lint"), run("format:check")]).toEqual([
    { passed: false, output: expect.stringContaining("src/wrong.ts(1,65): error TS2339") },
    { passed: false, output: expect.stringMatching(/1:44 .* @typescript-eslint\/no-unnecessary-type-assertion/) },
    { passed: false, output: expect.stringContaining("[warn] src/wrong.ts") },
  ]);
});
