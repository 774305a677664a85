// The command as a user meets it: arguments, which files it takes, what it prints, and how it writes.

const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { projectWithCommand } = require("./support");

const BEFORE = "class A {\n  #x;\n  get x() {\n    return (this.#x ??= []);\n  }\n}\n";
const AFTER = "class A {\n  lazy x() {\n    return [];\n  }\n}\n";
const WAITING = "class B { #owner; get owner() { return this.#owner ??= find(); } }\n";

const filesChangedIn = (project, paths) =>
  Array.from(project.run("adopt", ...paths).stdout.matchAll(/^\+\+\+ b\/(.*)/gm), ([, name]) => name);

test("it prints a diff and a summary, and writes only with --write, once", () => {
  const project = projectWithCommand({ files: { "src/a.js": BEFORE, "src/b.ts": WAITING } });
  expect(project.run("adopt", "src")).toMatchObject({
    status: 0,
    stdout: [
      "--- a/src/a.js",
      "+++ b/src/a.js",
      "@@ -1,6 +1,5 @@",
      " class A {",
      "-  #x;",
      "-  get x() {",
      "-    return (this.#x ??= []);",
      "+  lazy x() {",
      "+    return [];",
      "   }",
      " }",
      "",
      "Left, unless you pass --allow with each name in brackets:",
      "  src/b.ts:1:19 owner: [empty] If the result is nullish, it would be kept. Today the next read computes again.",
      "",
      "1 getter converted in 1 of 2 files, 1 left, 1 of which --allow or --unsafe converts.",
      "  empty: 1 getter (an empty result is kept)",
      'The first read of 1 getter over a field becomes some 25 times slower. With the option { "classes": { "cache": "slot" } } it does not.',
      "No file was changed. Run again with --write to change them.",
      "",
    ].join("\n"),
  });
  expect(project.read("src/a.js")).toBe(BEFORE);

  expect(project.run("adopt", "src", "--write").stdout).toContain("Wrote 1 file.");
  expect([project.read("src/a.js"), project.read("src/b.ts")]).toEqual([AFTER, WAITING]);
  expect(project.run("adopt", "--write", "src").stdout).toContain("Wrote 0 files.");

  expect(project.run("adopt", "src", "--write", "--unsafe").stdout).toMatch(
    /with a difference:\n {2}src\/b.ts:1:19 owner/,
  );
  expect(project.read("src/b.ts")).toBe("class B { lazy owner() { return find(); } }\n");
});

test("--allow accepts the differences that it names, and no other", () => {
  const both = "class C { get x() { return this._x ??= find(); } drop() { delete this.x; } }\n";
  const project = projectWithCommand({ files: { "b.js": WAITING, "c.js": both } });
  expect(filesChangedIn(project, [".", "--allow", "reflection"])).toEqual([]);
  expect(filesChangedIn(project, [".", "--allow", "empty,reflection"])).toEqual(["b.js", "c.js"]);

  const flags = ["--allow", "empty", "--directive", "--options", '{"cache":"getter"}', "--write"];
  expect(project.run("adopt", ".", ...flags).stdout).toMatch(
    / {2}empty: 2 getters, allowed .*\n {2}reflection: 1 getter \(/,
  );
  expect([project.read("b.js"), project.read("c.js")]).toEqual([
    'class B { get owner() { "use lazy"; return find(); } }\n',
    both,
  ]);
});

test("with a slot, it says nothing of speed", () => {
  const { stdout } = projectWithCommand({ files: { "a.js": BEFORE } }).run(
    "adopt",
    ".",
    "--options",
    '{"cache":"slot"}',
  );
  expect(stdout).toContain("1 getter converted");
  expect(stdout).not.toContain("slower");
});

test("git applies the diff, with the result of --write", () => {
  const sample = (name) => fs.readFileSync(`${__dirname}/../../__fixtures__/adopt/${name}`, "utf8");
  const files = {
    "a b.js": sample("comments.js").replaceAll("\n", "\r\n"),
    "b.jsx": sample("statements.jsx").trimEnd(),
    "c.ts": `\uFEFF${sample("types.ts")}`,
  };
  const [patched, written] = [1, 2].map(() => projectWithCommand({ files }));
  const flags = ["adopt", ".", "--unsafe", "--via", "shadow"];
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: patched.folder, input: patched.run(...flags).stdout });
  written.run(...flags, "--write");
  for (const [name, before] of Object.entries(files)) {
    expect(written.read(name)).not.toBe(before);
    expect(patched.read(name)).toBe(written.read(name));
  }
});

test("outside a repository, it skips node_modules and what an ignore file matches, unless they are named", () => {
  const taken = ["src/a.mjs", "src/a.tsx", "src/deep/keep.gen.js", "src/.hidden/a.cts"];
  const skipped = ["src/node_modules/p/a.js", "src/dist/a.js", "src/a.gen.js", "src/deep/local.js", "src/mine.js"];
  const project = projectWithCommand({
    files: {
      ...Object.fromEntries([...taken, ...skipped].map((name) => [name, BEFORE])),
      ".git/info/exclude": "mine.js",
      ".gitignore": "dist/\r\n*.gen.js\r\n",
      "src/deep/.gitignore": "/local.js\n!keep.gen.js",
    },
  });
  const changed = (...paths) => filesChangedIn(project, paths);
  expect(changed("src", "./src/a.mjs")).toEqual(taken.toSorted());
  expect(changed("src/dist", "src/a.gen.js", "src/node_modules/p")).toEqual(skipped.slice(0, 3).toSorted());
});

test("in a repository, it takes what git lists, with inner repositories and through links", () => {
  const taken = ["other/a.js", "src/inner/a.js", "src/lib/a.js", "src/module/a.js", "src/new.js", "src/tracked.gen.js"];
  const skipped = ["lib/deep/a.js", "src/a.gen.js", "src/inner/own.js", "src/node_modules/p/a.js"];
  const project = projectWithCommand({
    files: {
      ...Object.fromEntries([...taken, ...skipped, "src/deleted.js"].map((name) => [name, BEFORE])),
      ".gitignore": "lib/\n*.gen.js\n",
      "src/.gitignore": "!lib/\n",
      "src/inner/.gitignore": "own.js\n",
    },
  });
  const git = (line) => execFileSync("git", line.split(" "), { cwd: project.folder, stdio: "pipe" });
  for (const folder of [".", "src/inner", "src/module"]) git(`init ${folder}`);
  git("add --force src/tracked.gen.js src/deleted.js");
  git(`update-index --add --cacheinfo 160000,${"1".repeat(40)},src/module`);
  fs.rmSync(project.at("src/deleted.js"));
  const links = { "src/link": "other", "other/loop": "src", "src/same.js": "src/new.js", "src/broken.js": "nowhere" };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(project.at(target), project.at(link));

  expect(filesChangedIn(project, ["src"])).toEqual(taken);
  expect(filesChangedIn(project, ["lib"])).toEqual(["lib/deep/a.js"]);
  expect(filesChangedIn(project, ["lib/deep"])).toEqual(["lib/deep/a.js"]);
});

test("a file that it cannot read is reported, fails the run, and makes no conversion safe", () => {
  const unread = {
    "broken.js": Buffer.from(`${BEFORE}x = = 1;`),
    "latin1.js": Buffer.from(`// café\n${BEFORE}`, "latin1"),
    "utf16.js": Buffer.from(`\uFEFF${BEFORE}`, "utf16le"),
    "unmarked.js": Buffer.from(BEFORE, "utf16le"),
  };
  const project = projectWithCommand({ files: { ...unread, "z.js": BEFORE, "empty.js": "" } });
  const { status, stdout } = project.run("adopt", ".", "--write");
  expect(stdout).toMatch(/broken.js:7:\d+: It does not parse: Unexpected token/);
  expect(stdout.match(/\.js: It is not UTF-8/g)).toHaveLength(3);
  expect([status, project.read("z.js")]).toEqual([1, BEFORE]);
  expect([project.run("adopt", ".", "--write", "--allow", "unread").status, project.read("z.js")]).toEqual([1, AFTER]);
  for (const [name, bytes] of Object.entries(unread)) expect(fs.readFileSync(project.at(name))).toEqual(bytes);
});

test("a write keeps the file's mode", () => {
  const project = projectWithCommand({ files: { "a.js": BEFORE } });
  fs.chmodSync(project.at("a.js"), 0o751);
  project.run("adopt", "a.js", "--write");
  expect([project.read("a.js"), fs.statSync(project.at("a.js")).mode & 0o777]).toEqual([AFTER, 0o751]);
});

test("a write that fails halfway leaves the file whole, and the rest go on", () => {
  const large = BEFORE + "// filler\n".repeat(2000);
  const project = projectWithCommand({ files: { "src/large.js": large, "src/small.js": BEFORE } });
  const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, project.bin, "adopt", "src", "--write"];
  const { status, stdout } = spawnSync("sh", limited, { cwd: project.folder, encoding: "utf8" });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/left whole:\n {2}src\/large.js: EFBIG/)]);
  expect([project.read("src/large.js"), project.read("src/small.js")]).toEqual([large, AFTER]);
  expect(fs.readdirSync(project.at("src"))).toEqual(["large.js", "small.js"]);
});

test("a long run shows its progress on standard error", () => {
  const project = projectWithCommand({
    files: { "src/a.js": "", "src/b.js": "", "slow.cjs": "let now = 0; performance.now = () => (now += 1000);" },
  });
  expect(project.node(["-r", "./slow.cjs", project.bin, "adopt", "src"]).stderr).toContain("Read 1 of 2 files\n");
});

describe("a mistake in the arguments changes nothing", () => {
  let project;
  beforeAll(() => (project = projectWithCommand({ files: { "a.js": BEFORE } })));

  test.each([
    ["adopt a.js missing --write", 'There is no file or folder "missing".'],
    ["adopt a.js package.json --write", '"package.json" is not a JavaScript or TypeScript file.'],
    ["adopt a.js --write --force", "Unknown option '--force'."],
    ["adopt a.js --write --via", "Option '--via <value>' argument missing."],
    ["adopt a.js --write --via f()", '--via takes the name of a function, not "f()".'],
    ["adopt --write", "Name at least one file or folder."],
    ["adopt a.js --write --allow all", '--allow takes the name of a difference, not "all".'],
    ["eject a.js --write --directive", "eject has no option '--directive'."],
    ["adopt a.js --write --helpers h.js", "adopt has no option '--helpers'."],
    ["eject a.js --write --unsafe", "eject has no option '--unsafe'."],
    ["eject a.js --write --options []", "--options takes the plugin's options as JSON. [] is not an object."],
    ["adapt a.js --write", 'Unknown command "adapt".'],
  ])("%s", (line, message) => {
    const { status, stderr } = project.run(...line.split(" "));
    expect([status, stderr.split("\n")[0], project.read("a.js")]).toEqual([1, `lazy-properties: ${message}`, BEFORE]);
  });
});
