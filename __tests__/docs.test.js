// Runs the manual's examples. The recipes for builds, tooling and spec variables run with their own tools' tests.

const fs = require("node:fs");
const path = require("node:path");
const { compile, evaluate, execute, plugin, transform } = require("./support/compile");
const { blocksOf, readPage } = require("./support/manual");
const { createProject } = require("./support/project");

const inLanguage = (page, ...languages) => blocksOf(page).filter(({ language }) => languages.includes(language));

/**
 * Runs an example, and checks its lines that end in `// => value` or `// throws Type: message`. A line
 * `// Options: { … }` gives the plugin's options.
 */
function runExample({ language, code }, scope) {
  const options = JSON.parse(code.match(/^\/\/ Options: (.*)/m)?.[1] ?? "{}");
  const checked = code
    .replace(/^(.*); \/\/ => (.*)$/gm, ";expect($1).toEqual($2);")
    .replace(/^(.*); \/\/ throws (\w+)(?:: (.*))?$/gm, (_, line, name, message = "") => {
      return `;expectThrow(() => ${line}, "${name}", ${JSON.stringify(message)});`;
    });
  const compiled = compile(checked, {
    options,
    ext: language,
    plugins: [
      ["@babel/plugin-transform-typescript", { allowDeclareFields: true }],
      ["@babel/plugin-proposal-decorators", { version: "2023-11" }],
    ],
    presets: [["@babel/preset-env", { targets: { node: "current" }, modules: "cjs" }]],
  });
  return execute(`return (async () => {\n${compiled}\n})();`, { expect, expectThrow, ...scope });
}

function expectThrow(action, name, message) {
  expect(action).toThrow(expect.objectContaining({ name, message: expect.stringContaining(message) }));
}

const examples = ["language", "options", "troubleshooting", "runtime", "architecture"].flatMap((name) =>
  inLanguage(`docs/${name}.md`, "js", "ts"),
);

test.each(examples)("an example under $heading in $page gives what it says", async (example) => {
  expect.hasAssertions();
  await runExample(example);
});

describe("the README", () => {
  const [keyword, byHand, output, directive, runtime] = inLanguage("README.md", "js");

  test.each([
    ["the keyword", keyword, ["new Invoice(), 'total'", "app, 'config'"]],
    ["the hand-written getters", byHand, ["new Invoice(), 'total'", "app, 'config'"]],
    ["the directive", directive, ["new Invoice(), 'total'"]],
    ["the runtime library", runtime, ["app, 'config'"]],
  ])("computes once with %s", async (_, example, properties) => {
    const compute = jest.fn(() => 7);
    function check(object, key) {
      compute.mockClear();
      expect([object[key], object[key], compute.mock.calls.length]).toEqual([7, 7, 1]);
    }
    const code = example.code + properties.map((property) => `check(${property});`).join("");
    expect.assertions(properties.length);
    await runExample({ ...example, code }, { check, sum: compute, readConfig: compute });
  });

  test("shows what its object literal compiles to", () => {
    const [withoutHelpers] = compile(keyword.code.slice(keyword.code.indexOf("const app"))).split(/^function /m);
    expect(output.code).toBe(withoutHelpers);
  });
});

describe("the Babel configs", () => {
  const configs = [...inLanguage("README.md", "json"), ...inLanguage("docs/options.md", "json")];
  const named = (code) => JSON.parse(code.replaceAll('"lazy-properties"', JSON.stringify(plugin)));
  const compileWith = ({ code }, filename) =>
    transform("({ lazy x: 1 })", { options: false, filename, ...named(code) }).code;
  const under = (title) => configs.find(({ heading }) => heading === title);

  test.each(configs)("under $heading in $page load", (config) => {
    expect(compileWith(config, "a.js")).toContain("get x()");
  });

  test("`helpers` imports from the entry point that the page names", () => {
    expect(compileWith(under("helpers"), "a.js")).toContain('from "babel-plugin-lazy-properties/helpers"');
  });

  test("`overrides` gives some files other options", () => {
    const compiled = ["src/a.js", "src/geometry/a.js"].map((file) =>
      compileWith(under("Other options for some files"), file),
    );
    expect(compiled).toEqual([{}, { cache: "slot" }].map((options) => compile("({ lazy x: 1 })", { options })));
  });
});

test("the remedy for loose mode works, and needs all four assumptions", () => {
  const { presets, assumptions } = JSON.parse(inLanguage("docs/troubleshooting.md", "json")[0].code);
  const source = `
    class Base { lazy a = 1; b = 1; lazy #c = 3; get c() { return this.#c; } }
    class Derived extends Base { lazy a = super.a + 1; lazy b = 2; }
    const { a, b, c } = Object.freeze(new Derived());
    return [a, b, c];
  `;
  const run = (changes) => evaluate(source, { presets, assumptions: { ...assumptions, ...changes } });
  expect(run()).toEqual([2, 2, 3]);
  expect(run({ constantSuper: true })).toEqual([NaN, 2, 3]);
  expect(run({ setPublicClassFields: true })).toEqual([2, 1, 3]);
  expect(() => run({ privateFieldsAsProperties: true })).toThrow("Cannot assign to read only property");
  delete assumptions.privateFieldsAsSymbols;
  expect(() => run()).toThrow("is not defined");
});

const [, notAllowed] = readPage("docs/language.md").split("## What is not allowed");

test.each(Array.from(notAllowed.matchAll(/`([^`]*)` \|$/gm), ([, code]) => code))("%s is not allowed", (code) => {
  expect(() => compile(code, { ext: "ts", syntax: ["decorators"] })).toThrow(/^[^\n]*lazy/);
});

test("every link in the installed manual leads somewhere", () => {
  const project = createProject({ tools: [] });
  const installed = (file) => project.at("node_modules/babel-plugin-lazy-properties", file);
  const proseOf = (page) => fs.readFileSync(installed(page), "utf8").replace(/^```[^]*?^```/gm, "");
  const anchorsOf = (page) =>
    Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  const docs = fs.readdirSync(installed("docs")).filter((file) => file.endsWith(".md"));
  const links = ["README.md", ...docs.map((file) => `docs/${file}`)].flatMap((page) =>
    Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => {
      return { page, target: file ? path.posix.join(path.dirname(page), file) : page, anchor };
    }),
  );
  const isBroken = ({ target, anchor }) =>
    !fs.existsSync(installed(target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);

  const fromReadme = links.filter(({ page }) => page === "README.md").map(({ target }) => path.basename(target));
  expect(fromReadme).toEqual(expect.arrayContaining(docs));
});
