// Follows docs/first-project.md in an empty folder, with real installs of today's Babel and Jest.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { BABEL_8 } = require("../builds/support/toolchains");
const { blocksOf } = require("../support/manual");
const { nodePathOf } = require("../support/project");

const folder = fs.mkdtempSync(path.join(process.env.LAZY_TEST_SCRATCH, "first-project-"));

// What `npm run` has put in the environment would point at the checkout.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package_)/.test(name));
const env = {
  ...Object.fromEntries(inherited),
  PATH: [path.dirname(nodePathOf(BABEL_8.toolchain)), process.env.PATH].join(path.delimiter),
  NO_COLOR: "1",
  NODE_ENV: undefined,
  npm_config_prefer_offline: "true",
};

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, cwd: folder, env, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

test("each step does what the page says", () => {
  let result;
  for (const { language, prose, code } of blocksOf("docs/first-project.md")) {
    if (language === "sh") {
      result = run(`set -e\n${code.replace("/path/to", path.dirname(process.env.LAZY_TEST_TARBALL))}`);
      expect(result).toEqual({ status: 0, output: expect.any(String) });
    } else if (language === "text") {
      expect(result.output).toContain(code);
    } else {
      write(prose.match(/Create `(.*?)`/)[1], code);
    }
  }
}, 600_000);

test("the total is typed as a number", () => {
  write("src/wrong.ts", 'import { Cart } from "./cart";\nexport const total: string = new Cart([]).total;\n');
  expect(run("npx lazy-tsc").output).toContain("Type 'number' is not assignable to type 'string'");
});

test("without preset-env, Jest fails as the troubleshooting page says", () => {
  write("babel.config.json", '{ "plugins": ["lazy-properties"], "presets": ["@babel/preset-typescript"] }');
  expect(run("npx jest").output).toContain("Must use import to load ES Module");
});
