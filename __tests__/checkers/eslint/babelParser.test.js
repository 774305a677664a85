const { createProject } = require("../../support/project.js");
const { JAVASCRIPT } = require("./samples.js");

const FLOW = `// @flow
type Size = number;
const same = 1;
export const object = { lazy same: same, lazy size: (this.same: Size) };
export class Class {
  lazy +size: ?Size = missing;
  static lazy getter(): Size { return same; }
}
`;

function lint(languageOptions, rules, files) {
  const project = createProject({
    tools: ["eslint", "@babel/core", "@babel/eslint-parser", "@babel/preset-flow", "@babel/preset-react"],
    files: {
      ...files,
      "babel.config.json": {
        plugins: ["lazy-properties", "./do.js"],
        presets: ["@babel/preset-flow", "@babel/preset-react"],
      },
      "do.js": `module.exports = () => ({ manipulateOptions: (_, { plugins }) => plugins.push("doExpressions") });`,
      "eslint.config.js": `
        const babelParser = require("@babel/eslint-parser");
        const parser = require("babel-plugin-lazy-properties/eslint");
        module.exports = [{ languageOptions: ${languageOptions}, rules: ${JSON.stringify(rules)} }];`,
    },
  });
  const { stdout, stderr } = project.node([project.binPath("eslint"), "--cache", "-f", "json", ...Object.keys(files)]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).map(({ messages }) =>
    messages.map(({ line, column, ruleId, message }) => `${line}:${column} ${ruleId ?? message}`),
  );
}

test("stock @babel/eslint-parser reads every form through the user's Babel config", () => {
  const rules = { "no-undef": 2, "no-unused-vars": 2, "no-unexpected-multiline": 2 };
  const files = { "flow.js": FLOW, "forms.js": JAVASCRIPT, "misuse.js": "x = {\n  lazy get a() {},\n};" };
  expect(lint("{ parser: babelParser }", rules, files)).toEqual([
    ["6:23 no-undef"],
    [],
    [expect.stringMatching(/^2:3 Parsing error: .*`lazy get` is not allowed.*\(2:2\)/)],
  ]);
});

test("as `baseParser` it brings Flow, and rules see lazy members for what they are", () => {
  const rules = { "no-undef": 2, "no-unused-vars": 2, "no-invalid-this": 2, "object-shorthand": 2 };
  const files = { "flow.js": FLOW, "forms.js": JAVASCRIPT };
  expect(lint("{ parser, parserOptions: { baseParser: babelParser } }", rules, files)).toEqual([["6:23 no-undef"], []]);
});

test("a base parser can send its options to a worker, as Babel 8's does", () => {
  const baseParser = `{
    meta: babelParser.meta,
    parseForESLint: (code, options) => babelParser.parseForESLint(code, structuredClone(options)),
  }`;
  const files = { "flow.js": FLOW, "plain.js": "missing;" };
  expect(lint(`{ parser, parserOptions: { baseParser: ${baseParser} } }`, { "no-undef": 2 }, files)).toEqual([
    ["6:23 no-undef"],
    ["1:1 no-undef"],
  ]);
});

test("beside a proposal that only Babel's config turns on, lazy members are refused and not misread", () => {
  const files = {
    "both.js": "x = { lazy a: a, b: do { 1 } };",
    "proposal.js": "x = { a: a, b: do { 1 } }; // { lazy a: a }",
  };
  expect(lint("{ parser, parserOptions: { baseParser: babelParser } }", { "object-shorthand": 2 }, files)).toEqual([
    [expect.stringMatching(/^1:21 Parsing error: .*doExpressions/)],
    ["1:7 object-shorthand"],
  ]);
});
