// `eject` never exits 0 while a lazy member is left in what it was given.

const fs = require("node:fs");
const { ejected } = require("./ejected");
const { projectWithCommand } = require("./support");

test("a file that it cannot lower is left whole and fails the run, and the rest go on", () => {
  const left = {
    "misuse.js": "const o = {\n  lazy a,\n};",
    "latin1.js": Buffer.from("// café\nconst o = { lazy a: 1 };", "latin1"),
    "typo.js": "x = = 1;\nconst o = { lazy a: 1 };",
    "typo-directive.js": 'x = = 1;\nconst o = { get a() { "use lazy"; return 1; } };',
    "post.mdx": 'export const o = { get a() { "use lazy"; return 1; } };\n\n# {o.a}',
    "markup.astro": '<p>{({ get a() { "use lazy"; return 1; } }).a}</p>',
    "markup.svelte": "<p>{({ b: 1, lazy a: 1 }).a}</p>",
    "class.svelte": "<p>{new (class { n = 1; lazy a = 1 })().a}</p>",
    "less.vue": '<template><p :a="{ b: x < y, lazy a: 1 }" /></template>',
    "midline.html": "<p>Text <script>x = { lazy a: 1 };</script></p>",
    "macro.vue": "<script setup>\ndefineProps({ a: { default: () => ({ lazy b: 1 }) } });\n</script>",
    "misuse.vue": "<template />\n<script>\nconst o = { lazy a };\n</script>",
  };
  const project = projectWithCommand({ files: { ...left, "other.js": "x = = 1", "z.js": "x = { lazy a: 1 };" } });
  const { status, stdout } = project.run("eject", ".", "--write");
  const reported = Array.from(stdout.split("left whole:")[1].matchAll(/^ {2}(\S+):/gm), ([, place]) => place);
  expect(status).toBe(1);
  expect(reported.sort()).toEqual([
    "class.svelte",
    "latin1.js",
    "less.vue",
    "macro.vue",
    "markup.astro",
    "markup.svelte",
    "midline.html",
    "misuse.js:2:3",
    "misuse.vue:3:13",
    "post.mdx",
    "typo-directive.js:1:5",
    "typo.js:1:5",
  ]);
  for (const [name, content] of Object.entries(left))
    expect(fs.readFileSync(project.at(name))).toEqual(Buffer.from(content));
  expect(project.read("z.js")).toContain("get a()");
});

test("it lowers the scripts of pages, and leaves their prose, examples and data alone", () => {
  const page = (script) =>
    `<p>One, lazy a: 1</p>\n<script type="text/plain">{ lazy a: 1 }</script>\n<script>${script}</script>\n<img loading="lazy" />\n`;
  const post = '# Title\n\nWrite `"use lazy"`:\n\n```js\nx = { lazy a: 1 };\n```\n';
  const project = ejected({
    "index.html": page("\n  const o = { lazy a: 6 * 7 };\n"),
    "page.astro": '---\nconst o = { get a(): number { "use lazy"; return 1; } };\n---\n<p>{o.a}</p>\n',
    "post.mdx": post,
  });
  const [, script] = /<script>([^]*?)<\/script>/.exec(project.read("index.html"));
  expect(project.read("index.html")).toBe(page(script));
  expect(project.node(["-p", `${script}; o.a`]).output).toBe("42\n");
  expect(project.read("page.astro")).toMatch(/^---\nconst o = \S*_lazyGetters\([^]*\}\n---\n<p>\{o.a\}<\/p>\n$/);
  expect(project.read("post.mdx")).toBe(post);
});

test("it lowers a script of any type that is code, and a command without an extension", () => {
  const pages = ["MODULE", "text/JavaScript", "text/jsx"].map((type, index) => [
    `${index}.html`,
    `<script type="${type}">o = { lazy a: 1 };</script>`,
  ]);
  const shell = "#!/bin/sh\necho { lazy a: 1 }\n";
  const command = "#!/usr/bin/env node\nconsole.log({ lazy a: 1 }.a);\n";
  const project = ejected({ ...Object.fromEntries(pages), "bin/cli": command, "bin/shell": shell });
  for (const [name] of pages) expect(project.read(name)).toContain("get a()");
  expect([project.node(["bin/cli"]).output, project.read("bin/shell")]).toEqual(["1\n", shell]);
});

test("it reads `export v from`, and follows a linked folder", () => {
  const project = projectWithCommand({
    files: { "src/a.js": 'export v from "v";\nx = { lazy a: 1 };', "elsewhere/b.js": "x = { lazy b: 1 };" },
  });
  fs.symlinkSync(project.at("elsewhere"), project.at("src/linked"), "junction");
  expect(project.run("eject", "src", "--write").status).toBe(0);
  expect(project.read("src/a.js")).toMatch(/^export v from "v";\n[^]*get a\(\)/);
  expect(project.read("elsewhere/b.js")).toContain("get b()");
});
