// Runs the manual's examples. The recipes for builds, tooling and spec variables run with their own tools' tests.

const fs = require("node:fs");
const path = require("node:path");
const { compile, execute } = require("./support/compile");
const { ROOT } = require("./support/project");

const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

function blocksOf(page, languages) {
  const blocks = read(page).matchAll(new RegExp(`^\`\`\`(${languages})\n([^]*?)^\`\`\``, "gm"));
  return Array.from(blocks, ([, ext, code], index) => ({ page, number: index + 1, ext, code }));
}

const examples = ["language", "options", "runtime", "architecture"].flatMap((name) =>
  blocksOf(`docs/${name}.md`, "js|ts"),
);

test.each(examples)("example $number of $page gives what it says", ({ ext, code }) => {
  const checked = code
    .replace(/^(.*); \/\/ => (.*)$/gm, ";expect($1).toEqual($2);")
    .replace(/^(.*); \/\/ throws (\w+)$/gm, ";expect(() => $1).toThrow($2);");
  const plugins = [
    ["@babel/plugin-transform-typescript", { allowDeclareFields: true }],
    ["@babel/plugin-proposal-decorators", { version: "2023-11" }],
  ];
  const presets = [["@babel/preset-env", { targets: { node: "current" }, modules: "cjs" }]];
  expect.hasAssertions();
  execute(compile(checked, { ext, plugins, presets }), { expect });
});

test("the README's code out is what its code in compiles to", () => {
  const [input, output, helpers] = blocksOf("README.md", "js").map(({ code }) => code);
  expect(output + helpers).toBe(`${compile(input)}\n`);
});

test("the configs in the README and on the options page load", () => {
  for (const { code } of [...blocksOf("README.md", "json"), ...blocksOf("docs/options.md", "json")]) {
    const [name, options = {}] = JSON.parse(code).plugins.flat();
    expect([name, compile("({ lazy x: 1 })", { options })]).toEqual([
      "lazy-properties",
      expect.stringContaining("_lazy"),
    ]);
  }
});

const pages = [
  "README.md",
  ...fs
    .readdirSync(path.join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = Array.from(
    read(page)
      .replace(/^```[^]*?^```/gm, "")
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ).filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(ROOT, target))) return true;
    return (
      anchor && !Array.from(read(target).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading)).includes(anchor)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
