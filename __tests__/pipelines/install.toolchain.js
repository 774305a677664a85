// Real installs by npm, outside the checkout. Nothing is linked, so a missing dependency shows.

const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ROOT } = require("../support/project");

const FILES = {
  "package.json": '{ "private": true }',
  "babel.config.json": '{ "plugins": ["lazy-properties"] }',
  "app.js": 'const o = { lazy a: (console.log("computed"), 1) }; console.log("defined"); console.log(o.a + o.a);',
  "app.ts": "class A { lazy a: number = 1; } console.log(new A().a);",
};

const scratch = (name) => fs.mkdtempSync(path.join(process.env.LAZY_TEST_SCRATCH, `${name}-`));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** A repository of the working tree as git sees it: no build, no node_modules. */
function gitURL() {
  const repository = scratch("repository");
  for (const name of run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (name && fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), path.join(repository, name));
  }
  const git = (...args) => run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  git("init");
  git("add", "--all");
  git("commit", "--no-gpg-sign", "--message", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

test.each([
  ["npm pack", () => process.env.LAZY_TEST_TARBALL],
  ["a git URL", gitURL],
])(
  "installed from %s, it compiles and runs a file",
  (_, source) => {
    const folder = scratch("install");
    for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(folder, name), text);
    const babel = ["@babel/core@7", "@babel/cli@7", "@babel/preset-typescript@7"];
    run(folder, "npm", "install", "--save-dev", "--prefer-offline", source(), ...babel);

    run(folder, "npx", "--no", "--", "babel", "app.js", "--out-file", "compiled.js");
    expect(run(folder, process.execPath, "compiled.js")).toBe("defined\ncomputed\n2\n");
    expect(run(folder, process.execPath, "--import", "babel-plugin-lazy-properties/register", "app.ts")).toBe("1\n");
  },
  600_000,
);
