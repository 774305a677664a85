// Beside the plugins that replace the same parsers. What they give for plain code is the measure.

const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../../support/project.js");

const OURS = "babel-plugin-lazy-properties/prettier";
const TAILWIND = "prettier-plugin-tailwindcss";
const TRIVAGO = "@trivago/prettier-plugin-sort-imports";
const IANVS = "@ianvs/prettier-plugin-sort-imports";
const ORGANIZE = "prettier-plugin-organize-imports";
const SVELTE = "prettier-plugin-svelte";

const IMPORTS = `import {z} from "./z"\nimport {a} from "./a"\n`;
const MEMBERS = `export const b = {lazy c:z(), "quoted":1, lazy d() {return a}}
export class E { f = a
  lazy [z] = 1
  static lazy g = "lazy, { lazy as: text }"
}
`;
const JSX = `export const h = {lazy i: <p className="p-4 flex" />}\n`;
const PARAGRAPH = `<p class="p-4 flex"></p>`;

const SCRIPTS = [
  { filepath: "file.jsx", code: IMPORTS + MEMBERS + JSX },
  { filepath: "file.tsx", code: IMPORTS + MEMBERS + JSX },
  { filepath: "plain.tsx", code: `${IMPORTS}// cheap, lazy init\nexport const h = <p className="p-4 flex">{a}{z}</p>` },
  ...["", ` lang="ts"`].map((lang) => ({
    filepath: "File.vue",
    code: `<script${lang}>\n${IMPORTS}${MEMBERS}</script>\n<template>${PARAGRAPH}</template>`,
  })),
];

const TOOLCHAIN = path.join(ROOT, "__tests__/toolchains/prettier-plugins");

let project;
beforeAll(() => {
  project = createProject({
    toolchain: TOOLCHAIN,
    tools: ["prettier", TAILWIND, TRIVAGO, IANVS, ORGANIZE, SVELTE, "tailwindcss", "svelte"],
    files: { "format.js": fs.readFileSync(path.join(__dirname, "format.js")) },
  });
});

function format(jobs) {
  project.write({ "jobs.json": jobs });
  const { stdout, stderr } = project.node(["format.js"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** With ours at each of the `places` in the list, the others do what they do when `lazy` is a comment. */
function expectSameWork(others, places, samples) {
  const plain = format(
    samples.map((sample) => ({
      ...sample,
      code: sample.code.replace(/lazy \[/g, ";$&").replace(/lazy (?=[cdgi[]\W|\[)/g, "/**/ "),
      plugins: others,
    })),
  ).map(({ once }) => once.replaceAll("/**/", "lazy"));

  for (const output of plain) {
    if (others.includes(TAILWIND)) expect(output).toContain("flex p-4");
    // Tailwind's plugin calls no sorter for a Vue file, with or without ours.
    if (others.includes(TAILWIND) && output.includes("<template>")) continue;
    if (others.some((name) => name.endsWith("imports"))) expect(output).toMatch(/"\.\/a"[^]*"\.\/z"/);
  }
  const jobs = places.flatMap((place) =>
    samples.map((sample) => ({ ...sample, plugins: others.toSpliced(place, 0, OURS) })),
  );
  expect(format(jobs)).toEqual(places.flatMap(() => plain.map((output) => ({ once: output, twice: output }))));
}

test.each(
  [[TAILWIND], [TRIVAGO], [IANVS], [ORGANIZE], [TRIVAGO, TAILWIND], [IANVS, TAILWIND], [ORGANIZE, TAILWIND]].map(
    (list) => [list],
  ),
)("in any order with %j", (others) => expectSameWork(others, [...others.keys(), others.length], SCRIPTS));

test.each([[SVELTE], [SVELTE, TAILWIND], [SVELTE, IANVS, TAILWIND]].map((list) => [list]))(
  "last, in Svelte components, with %j",
  (others) => {
    const samples = ["", ` lang="ts"`].map((lang) => ({
      filepath: "File.svelte",
      code: `<script${lang}>\n${IMPORTS}${MEMBERS}</script>\n${PARAGRAPH}`,
    }));
    expectSameWork(others, others.length === 1 ? [0, 1] : [others.length], samples);
  },
);

test("last, where the parser is named", () => {
  const samples = ["babel", "typescript"].map((parser) => ({ parser, code: IMPORTS + MEMBERS + JSX }));
  expectSameWork([TRIVAGO, TAILWIND], [2], samples);
});

test("an import that only a lazy member uses is kept, and an unused one goes", () => {
  const code = `import {a, b} from "./a"\nexport const c = {lazy d: a}`;
  expect(format([{ code, filepath: "file.ts", plugins: [ORGANIZE, OURS] }])[0].once).toBe(
    `import { a } from "./a";\nexport const c = { lazy d: a };\n`,
  );
});

test("a mistake is reported at its place, by us", () => {
  const code = `${IMPORTS}x = { lazy get a() {} };`;
  const [{ error }] = format([{ code, filepath: "file.ts", plugins: [OURS, TRIVAGO] }]);
  expect(error).toMatch(/^`lazy get` is not allowed.* \(3:7\)/);
});

test("the command line takes either order from the configuration", () => {
  for (const plugins of [
    [OURS, TAILWIND],
    [TAILWIND, OURS],
  ]) {
    project.write({ ".prettierrc.json": { plugins }, "file.tsx": JSX });
    expect(project.node([project.binPath("prettier"), "file.tsx"]).output).toBe(
      `export const h = { lazy i: <p className="flex p-4" /> };\n`,
    );
  }
});

test("an order that cannot work says so", () => {
  const script = `<script>\n${MEMBERS}</script>`;
  const [named, sorted] = format([
    { code: MEMBERS, parser: "typescript", plugins: [OURS, TAILWIND] },
    { code: script, filepath: "File.svelte", plugins: [SVELTE, TRIVAGO, OURS] },
  ]);
  expect(named.error).toContain("lazy c");
  expect(sorted.error).toContain("Unexpected token");

  project.write({ "jobs.json": [{ code: script, filepath: "File.svelte", plugins: [SVELTE, OURS, TAILWIND] }] });
  expect(project.node(["format.js"]).stderr).toContain("SyntaxError");
});

test("Prettier 3.0 works with ours alone, and names the command that it needs beside another", () => {
  const oldest = createProject({
    tools: [],
    files: {
      "format.js": project.read("format.js"),
      "other.js": `const { babel } = require("prettier/plugins/babel").parsers;
        exports.parsers = { babel: { ...babel, preprocess: (text) => text } };`,
      "jobs.json": [
        { code: "x = {lazy a:1}", filepath: "file.ts" },
        { code: "<script>x = {lazy a:1}</script>", filepath: "File.vue" },
        { code: "x = {lazy a:1}", filepath: "file.js", plugins: ["./other.js", OURS] },
      ],
    },
  });
  fs.symlinkSync(path.join(TOOLCHAIN, "node_modules/prettier-3.0"), oldest.at("node_modules/prettier"), "junction");
  expect(JSON.parse(oldest.node(["format.js"]).stdout)).toMatchObject([
    { once: "x = { lazy a: 1 };\n" },
    { once: "<script>\nx = { lazy a: 1 };\n</script>\n" },
    { error: expect.stringContaining("Run `npm install --save-dev prettier@latest`") },
  ]);
});
