// `eject` changes only the members, and lays new code out as the file does.

const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/project");
const { ejected } = require("./ejected");

const sample = (name) => fs.readFileSync(path.join(ROOT, "__fixtures__/eject", name), "utf8");

const STYLES = {
  "four spaces": (text) => text,
  "tabs and CRLF": (text) =>
    text.replace(/^(?: {4})+/gm, (spaces) => "\t".repeat(spaces.length / 4)).replaceAll("\n", "\r\n"),
};

test.each(Object.entries(STYLES))("with %s", (_, restyle) => {
  const project = ejected({ "layout.mjs": restyle(sample("layout.mjs")) }, { flags: ["--helpers", "lazy.mjs"] });
  expect(project.read("layout.mjs")).toBe(restyle(sample("layout.out.mjs")));
  expect(project.node(["layout.mjs"]).output).toBe('[3,"a\\n b",2,6,1]\n');
});

test("copied helpers follow the file's own text", () => {
  const tail = "\nconst  y = <p>{ (1 + 2) }</p>   // As it was.\n";
  const project = ejected({ "a.jsx": `#!/usr/bin/env node\nx = {\n\tlazy a: 1,\n}${tail}` });
  const [own, helpers] = project.read("a.jsx").split(tail);
  expect(own).toBe('#!/usr/bin/env node\nx = /*#__PURE__*/_lazy({\n\tget a() {\n\t\treturn 1;\n\t},\n}, "a")');
  expect(helpers).toMatch(/^\n\/\*\* .*\nfunction _lazy\(literal, key\) \{\n\t\S/);
});

test("the manual's example", () => {
  const page = fs.readFileSync(path.join(ROOT, "docs/eject.md"), "utf8");
  const [before, after] = Array.from(page.matchAll(/```js\n([^]*?)```/g), ([, code]) => code);
  expect(ejected({ "cart.js": before }, { flags: ["--helpers", "lazy.js"] }).read("cart.js")).toBe(after);
});

test("no comment parts `return` from its value", () => {
  const project = ejected({
    "a.js": "console.log({ lazy a: /* one\n two */ 42 }.a, { lazy b: // why\n 1 }.b);",
    "b.ts": "function f() {\n  return @decorate class { lazy a = 1 };\n}\n",
  });
  expect(project.node(["a.js"]).output).toBe("42 1\n");
  expect(project.read("b.ts")).toContain("return @decorate class");
});
