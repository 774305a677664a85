// The command as a user meets it: arguments, which files it takes, what it prints, and how it writes.

const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { projectWithCommand } = require("./support");

const BEFORE = "class A {\n  #x;\n  get x() {\n    return (this.#x ??= []);\n  }\n}\n";
const AFTER = "class A {\n  lazy x() {\n    return [];\n  }\n}\n";
const WAITING = "class B { #owner; get owner() { return this.#owner ??= find(); } }\n";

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
      "Left, unless you pass --unsafe:",
      "  src/b.ts:1:19 owner: A nullish result would be kept, where the getter computes again.",
      "",
      "1 getter converted in 1 of 2 files, 1 left, 1 of which --unsafe converts.",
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

test("it skips node_modules, links and what git ignores, unless they are named", () => {
  const taken = ["src/a.mjs", "src/a.tsx", "src/deep/keep.gen.js", "src/.hidden/a.cts"];
  const skipped = [
    "src/node_modules/p/a.js",
    "src/dist/a.js",
    "src/a.gen.js",
    "src/deep/local.js",
    "src/mine.js",
    "other/a.js",
  ];
  const project = projectWithCommand({
    files: {
      ...Object.fromEntries([...taken, ...skipped].map((name) => [name, BEFORE])),
      ".git/info/exclude": "mine.js",
      ".gitignore": "dist/\r\n*.gen.js\r\n",
      "src/deep/.gitignore": "/local.js\n!keep.gen.js",
    },
  });
  fs.symlinkSync(project.at("other"), project.at("src/link"), "junction");
  const changed = (...paths) =>
    Array.from(project.run("adopt", ...paths).stdout.matchAll(/^\+\+\+ b\/(.*)/gm), ([, name]) => name);
  expect(changed("src", "./src/a.mjs")).toEqual(taken.toSorted());
  expect(changed("src/dist", "src/a.gen.js", "src/node_modules/p")).toEqual(skipped.slice(0, 3).toSorted());
});

test("a file that it cannot read is reported and left, and the rest go on", () => {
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
  expect([status, project.read("z.js")]).toEqual([0, AFTER]);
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
    ["adopt a.js --write --options {}", "adopt has no option '--options'."],
    ["eject a.js --write --unsafe", "eject has no option '--unsafe'."],
    ["eject a.js --write --options []", "--options takes the plugin's options as JSON. [] is not an object."],
    ["adapt a.js --write", 'Unknown command "adapt".'],
  ])("%s", (line, message) => {
    const { status, stderr } = project.run(...line.split(" "));
    expect([status, stderr.split("\n")[0], project.read("a.js")]).toEqual([1, `lazy-properties: ${message}`, BEFORE]);
  });
});
