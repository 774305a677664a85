// A getter with "use lazy" is standard syntax, so our ESLint parser and Prettier plugin must treat it as theirs do.

const { createProject } = require("../support/project");

const SOURCE = `export class Cart {
  get total( ) { 'use lazy'; return missing }
  static get #empty() { "use lazy" }
}
export const order = { get tax() {"use lazy"
  return 1 }, KEYWORD count: 2 };
`;
const ALONE = SOURCE.replace("KEYWORD", "    ");
const BESIDE_KEYWORD = SOURCE.replace("KEYWORD", "lazy");

function run(tools, script) {
  const project = createProject({ tools, files: { "check.js": script, "sources.json": [ALONE, BESIDE_KEYWORD] } });
  const { stdout, stderr } = project.node(["check.js"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("ESLint reports the same with our parser as with its own", () => {
  const [stock, ...ours] = run(
    ["eslint", "@eslint/js"],
    `const { Linter } = require("eslint");
    const parser = require("babel-plugin-lazy-properties/eslint");
    const rules = { ...require("@eslint/js").configs.recommended.rules, "no-unused-expressions": 2 };
    const lint = (code, languageOptions) =>
      new Linter().verify(code, { languageOptions, rules }).map(({ line, column, ruleId }) => [ruleId, line, column]);
    const sources = require("./sources.json");
    console.log(JSON.stringify([lint(sources[0], {}), ...sources.map((code) => lint(code, { parser }))]));`,
  );
  expect(stock.map(([rule]) => rule).sort()).toEqual(["getter-return", "no-undef", "no-unused-private-class-members"]);
  expect(ours).toEqual([stock, stock]);
});

test("Prettier prints the same with our plugin as without", () => {
  const results = run(
    ["prettier"],
    `const { format } = require("prettier");
    const plugins = ["babel-plugin-lazy-properties/prettier"];
    const sources = require("./sources.json");
    const formatAll = (parser) =>
      Promise.all([format(sources[0], { parser }), ...sources.map((code) => format(code, { parser, plugins }))]);
    Promise.all(["babel", "typescript", "flow"].map(formatAll)).then((all) => console.log(JSON.stringify(all)));`,
  );
  for (const [stock, alone, besideKeyword] of results) {
    expect(stock).toContain('get total() {\n    "use lazy";');
    expect([alone, besideKeyword]).toEqual([stock, stock.replace("count", "lazy count")]);
  }
});
