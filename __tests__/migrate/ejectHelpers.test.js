// `eject --helpers`: one module, which each file imports in its own module system.

const fs = require("node:fs");
const { ejected } = require("./ejected");
const { projectWithCommand } = require("./support");

const LITERAL = "const o = { lazy a: ++globalThis.runs };\nconsole.log(o.a, o.a);\n";
const CLASS = "class A { lazy a = ++globalThis.runs; }\nconst o = new A();\nconsole.log(o.a, o.a);\n";
const start = (code) => `globalThis.runs = 0;\n${code}`;

const FILES = {
  "esm.mjs": start(LITERAL),
  "deep/common.cjs": start(CLASS),
  "common.js": start(`require("node:os");\n${LITERAL}`),
  "script.js": start(LITERAL),
};

test.each([
  ["lib/lazy.js", ["common.js", "deep/common.cjs", "esm.mjs"]],
  ["lib/lazy.cjs", ["common.js", "deep/common.cjs", "esm.mjs"]],
  ["lib/lazy.mjs", ["esm.mjs"]],
])("%s is imported by those who can, and the others get a copy", (name, importers) => {
  const project = ejected(FILES, { flags: ["--helpers", name] });
  project.uninstall();
  const report = project.stdout.split("With a copy of the helpers")[1];
  for (const file of Object.keys(FILES)) {
    expect(project.node([file]).output).toBe("1 1\n");
    const imports = importers.includes(file);
    const found = [project.read(file).includes(name), project.read(file).includes("function "), report.includes(file)];
    expect([file, ...found]).toEqual([file, imports, !imports, !imports]);
  }
});

test("the module has the helpers' comments, and only the helpers that are needed", () => {
  const project = ejected({ "a.mjs": start(LITERAL) }, { flags: ["--helpers", "lazy.mjs"] });
  expect(project.read("lazy.mjs")).toMatch(/\*\/\nfunction lazy\(literal, key\) \{\n/);
  expect(project.read("lazy.mjs")).not.toContain("instanceMember");
});

test("a name that the file uses keeps its meaning, in an import and in a copy", () => {
  const code = start(`const lazy = 1, _startRead = 2, Reflect = 3, Object = 4;\n${LITERAL}`);
  for (const flags of [[], ["--helpers", "lazy.mjs"]])
    expect(ejected({ "a.mjs": code }, { flags }).node(["a.mjs"]).output).toBe("1 1\n");
});

test.each([
  ['"./b.js"', '"./lazy.js"'],
  ['"./b.ts"', '"./lazy.ts"'],
  ['"./b"', '"./lazy"'],
])("TypeScript that imports %s imports %s", (specifier, expected) => {
  const files = { "a.ts": `import { b } from ${specifier};\n\n${LITERAL}` };
  const project = ejected(files, { flags: ["--helpers", "lazy.ts"] });
  expect(project.read("a.ts")).toContain(
    `import { lazy } from ${expected};\nimport { b } from ${specifier};\n\nconst o`,
  );
});

test("a second run adds to the module, and a file of the user's is not overwritten", () => {
  const project = projectWithCommand({ files: { "a.mjs": start(LITERAL), "b.mjs": start(CLASS), "own.mjs": "" } });
  const refused = project.run("eject", ".", "--write", "--helpers", "own.mjs");
  expect([refused.status, project.read("a.mjs")]).toEqual([1, start(LITERAL)]);
  expect(refused.stderr).toContain("Give --helpers another name");

  for (const file of ["a.mjs", "b.mjs"])
    expect(project.run("eject", file, "--write", "--helpers", "lazy.mjs").status).toBe(0);
  for (const file of ["a.mjs", "b.mjs"]) expect(project.node([file]).output).toBe("1 1\n");
});

test("a folder whose files import nothing follows the rest of the project", () => {
  const files = { "models/a.ts": `export {};\n${LITERAL}`, "main.ts": 'import {} from "./models/a";' };
  const project = projectWithCommand({ files });
  project.run("eject", "models", "--write", "--helpers", "lazy.ts");
  expect(project.read("models/a.ts")).toContain('from "../lazy";');
});

test("a package of ES modules can import the module from a CommonJS package around it", () => {
  const files = {
    "package.json": { type: "commonjs" },
    "esm/package.json": { type: "module" },
    "esm/a.js": start(LITERAL),
  };
  expect(ejected(files, { flags: ["--helpers", "lazy.js"] }).node(["esm/a.js"]).output).toBe("1 1\n");
});

test.each([
  ["common.js", "esm.js"],
  ["esm.js", "common.js"],
])("the module keeps its syntax from a run on %s to one on %s", (...names) => {
  const files = { "common.js": FILES["common.js"], "esm.js": `export {};\n${start(CLASS)}` };
  const project = projectWithCommand({ files });
  for (const name of names) expect(project.run("eject", name, "--write", "--helpers", "lazy.js").status).toBe(0);
  for (const name of names) expect(project.node([name]).stdout).toBe("1 1\n");
});

test("in a linked folder, the module is imported by its real path", () => {
  const project = projectWithCommand({ files: { "real/deep/a.mjs": start(LITERAL) } });
  fs.symlinkSync(project.at("real/deep"), project.at("src"), "junction");
  project.run("eject", "src", "--write", "--helpers", "src/lib/lazy.mjs");
  expect(project.read("src/a.mjs")).toContain('from "./lib/lazy.mjs";');
});

test("it suggests the flag for more than one file", () => {
  const project = projectWithCommand({ files: FILES });
  expect(project.run("eject", ".").stdout).toContain("add --helpers <file>");
  expect(project.run("eject", "esm.mjs").stdout).not.toContain("--helpers");
});

test("the import follows a file's heading", () => {
  const heading = "\uFEFF#!/usr/bin/env node\n// Copyright\n";
  const project = ejected({ "a.mjs": heading + start(LITERAL) }, { flags: ["--helpers", "lazy.mjs"] });
  expect(project.read("a.mjs").split("import { lazy }")[0]).toBe(heading);
});
