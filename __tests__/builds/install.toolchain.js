// Real installs, outside the checkout. Nothing is linked, so a missing dependency shows.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { nodePathOf, ROOT } = require("../support/project");
const { expectSuccess } = require("./support/run");
const { BUNDLERS } = require("./support/toolchains");

jest.setTimeout(600_000);

const NAME = "babel-plugin-lazy-properties";
const TARBALL = process.env.LAZY_TEST_TARBALL;
const NODES = { 20: process.execPath, 24: nodePathOf(BUNDLERS.toolchain) };

/** With these flags, a warning about peers is an error. */
const ADD = {
  npm: ["npm", "install", "--strict-peer-deps"],
  pnpm: [path.join(BUNDLERS.toolchain, "node_modules/.bin/pnpm"), "add", "--strict-peer-dependencies"],
};
const FLAGS = ["--save-dev", "--prefer-offline", "--ignore-scripts"];

const FILES = {
  "package.json": '{ "private": true }',
  "babel.config.json": '{ "plugins": ["lazy-properties"] }',
  "app.js": 'const o = { lazy a: (console.log("computed"), 1) }; console.log("defined"); console.log(o.a + o.a);',
  "app.ts": "class A { lazy a: number = 1; } console.log(new A().a);",
  "app.test.js": 'test("reads", () => expect({ lazy a: 1 }.a).toBe(1));',
  "vite.config.mjs": `import lazyProperties from "${NAME}/vite"; export default { plugins: [lazyProperties()] };`,
  "eslint.config.mjs": `import lazy from "${NAME}/eslint"; export default [{ files: ["app.*"], languageOptions: { parser: lazy } }];`,
};
const PRINTED = "defined\ncomputed\n2\n";

function createFolder(node = 20, files = FILES) {
  const folder = fs.mkdtempSync(path.join(process.env.LAZY_TEST_SCRATCH, "install-"));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const PATH = [path.join(folder, "node_modules/.bin"), path.dirname(NODES[node]), process.env.PATH];
  // What `npm run` has put in the environment would point at the checkout.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package_)/.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: PATH.join(path.delimiter), NODE_ENV: undefined };

  function run(command, ...args) {
    const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: folder, env, encoding: "utf8" });
    if (error) throw error;
    expectSuccess({ status, output: stdout + stderr });
    expect(stdout + stderr).not.toMatch(/ERESOLVE|EBADENGINE|peer dep/i);
    return stdout;
  }
  return { folder, run, register: (file) => run("node", "--import", `${NAME}/register`, file) };
}

const usesBabel = ({ run, register }) => {
  run("babel", "app.js", "--out-file", "compiled.js");
  expect([run("node", "compiled.js"), register("app.ts")]).toEqual([PRINTED, "1\n"]);
};
const usesJest = ({ run }) => run("jest");
const usesVitest = ({ run }) => run("vitest", "run", "--globals");
const usesChecker = ({ run }) => run("lazy-tsc", "--noEmit", "--strict", "--target", "es2022", "app.ts");
const usesLinters = (project) => {
  usesChecker(project);
  project.run("eslint", "app.js", "app.ts");
  expect(project.run("prettier", "--plugin", `${NAME}/prettier`, "app.ts")).toContain("\n  lazy a: number = 1;\n");
};
const babel = (major) => ["core", "cli", "preset-typescript"].map((name) => `@babel/${name}@${major}`).join(" ");

/** What the project has already, what shows that it works with us, and the Nodes that it runs on. */
const NEIGHBOURS = [
  { has: "jest@30", use: usesJest },
  { has: "vitest@4", use: usesVitest, nodes: [20] },
  { has: "vitest@5", use: usesVitest, nodes: [24] },
  { has: babel(7), use: usesBabel },
  { has: babel(8), use: usesBabel, nodes: [24] },
  { has: "typescript@5 eslint@9 typescript-eslint@8 prettier@3", use: usesLinters },
  { has: "typescript@6", use: usesChecker, nodes: [20] },
  { has: "typescript@6 eslint@10 typescript-eslint@8 prettier@3", use: usesLinters, nodes: [24] },
  { has: "typescript@7", use: usesChecker },
  // Too old for our adapters.
  { has: "typescript@4 eslint@8 @typescript-eslint/parser@5 prettier@2 vite@4" },
];

describe.each([20, 24].flatMap((node) => Object.keys(ADD).map((manager) => [node, manager])))(
  "on Node %i with %s",
  (node, manager) => {
    function install(...steps) {
      // Without hoisting, pnpm shows us only what we declare.
      const project = createFolder(node, { ...FILES, "pnpm-workspace.yaml": "hoist: false" });
      for (const packages of steps) project.run(...ADD[manager], ...FLAGS, ...packages);
      expect(project.register("app.js")).toBe(PRINTED);
      return project;
    }

    test("alone, it runs a file, and every adapter loads", () => {
      const script = `
        for (const name of ["vite", "esbuild", "rollup", "rolldown", "webpack", "rspack", "rsbuild", "tsup", "bun", "loader", "metro", "ts-jest", "tsx"])
          require("${NAME}/" + name);
        console.log(require("${NAME}/lower").lower(fs.readFileSync("app.ts", "utf8"), "app.ts").code);
      `;
      expect(install([TARBALL]).run("node", "--eval", script)).toContain("get a(): number");
    });

    test.each(NEIGHBOURS.filter(({ nodes = [node] }) => nodes.includes(node)))("beside $has", ({ has, use }) => {
      const project = install(has.split(" "), [TARBALL]);
      use?.(project);
    });

    test("ahead of Jest", () => void usesJest(install([TARBALL], ["jest@30"])));

    test("together with Jest, as from a package.json with no lockfile", () => {
      usesJest(install([TARBALL, "jest@30"]));
    });
  },
);

/** A repository of the working tree as git sees it: no build, no node_modules. */
function gitURL() {
  const { folder, run } = createFolder(20, {});
  for (const name of run("git", "-C", ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  )) {
    if (name && fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), path.join(folder, name));
  }
  const git = (...args) => run("git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  git("init");
  git("add", "--all");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
  return `git+${pathToFileURL(folder)}`;
}

test("from a git URL, npm builds it", () => {
  const project = createFolder();
  project.run("npm", "install", "--save-dev", "--prefer-offline", gitURL(), ...babel(7).split(" "));
  usesBabel(project);
});
