// Each difference in docs/migrating.md: `adopt` gives its example that name, and the example behaves as the page says.

const fs = require("node:fs");
const path = require("node:path");
const { DIFFERENCES } = require("../../lib/cjs/migrate/adopt/differences");
const { compile, execute } = require("../support/compile");
const { ROOT } = require("../support/project");
const { adoptEach } = require("./support");

const page = fs.readFileSync(path.join(ROOT, "docs/migrating.md"), "utf8");
const sections = page.split(/^### /m).slice(1);
const examples = sections.flatMap((section) => {
  const [, name, ext, code] = /^`(.*)`[^]*?^```([jt]s)\n([^]*?)^```/m.exec(section) ?? [];
  if (!code) return [];
  const options = JSON.parse(/--options '(.*)'/.exec(code)?.[1] ?? "{}");
  return { name, code, options, file: `a.${ext}` };
});

beforeAll(() => {
  const projects = examples.map(({ file, code, options }) => ({ files: { [file]: code }, settings: { options } }));
  adoptEach(projects).forEach((result, index) => Object.assign(examples[index], result));
});

const LAST_LINE = /^(.*); \/\/ before: (.*), after: (.*)$/m;

function resultOf(code, options) {
  const plugins = [["@babel/plugin-proposal-decorators", { version: "2023-11" }]];
  const compiled = compile(code.replace(LAST_LINE, "report($1);"), { options, plugins });
  let result;
  try {
    execute(compiled, { report: (value) => (result = value) });
  } catch (error) {
    return error.name;
  }
  return JSON.stringify(result)?.replaceAll(",", ", ") ?? "undefined";
}

test("the page has every name", () => {
  expect(sections.map((section) => section.split("`")[1]).sort()).toEqual(Object.keys(DIFFERENCES).sort());
});

test.each(examples)("$name is noted", ({ name, safe }) => {
  expect(safe.notes).toContain(`[${name}]`);
});

test.each(examples.filter(({ file }) => file === "a.js"))("$name is real", ({ code, options, unsafe }) => {
  const [before, after] = LAST_LINE.exec(code).slice(2);
  expect([resultOf(code), resultOf(unsafe.files["a.js"], options)]).toEqual([before, after]);
});
