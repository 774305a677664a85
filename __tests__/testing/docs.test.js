const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../support/project");
const { fixture, passing } = require("./runners");

const page = fs.readFileSync(path.join(ROOT, "docs/testing.md"), "utf8");
const blocks = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
const examples = blocks.filter((code) => !code.includes("useRunner"));
const setUp = blocks.find((code) => code.includes("useRunner"));

const BABEL = { presets: [["@babel/preset-env", { targets: { node: "current" } }]], plugins: ["lazy-properties"] };

/** What the examples take for granted. */
const APPLICATION = `
  globalThis.createUser = (role) => ({ role });
  globalThis.connect = async () => ({ rows: [], insert(row) { this.rows.push(row); }, close() {} });
`;

test("the examples run as they stand, and each row for another package has a test", () => {
  const passed = passing("jest", {
    "babel.config.json": BABEL,
    "jest.config.json": { setupFiles: ["./application.js"] },
    "application.js": APPLICATION,
    "migration.test.js": fixture("specs/migration.js"),
    ...Object.fromEntries(examples.map((code, index) => [`example${index}.test.js`, code])),
  });
  const titles = examples.flatMap((code) => [...code.matchAll(/test\("(.*?)"/g)].map(([, title]) => title));
  const [, migration] = page.split("## Coming from another package");
  const rows = [...migration.matchAll(/^\| (?!---)(.*?) \| (?!Here)/gm)].map(([, title]) => title);
  expect([titles.length, rows.length]).not.toContain(0);
  expect(passed).toEqual(expect.arrayContaining([...titles, ...rows]));
});

test.each([
  ["mocha", "", "1 passing"],
  ["node", 'import { it } from "node:test";', /pass 1/],
])("the command for %s compiles the tests", (program, head, summary) => {
  const args = page.match(new RegExp(`^${program} (.*)`, "m"))[1].split(" ");
  const project = createProject({
    tools: ["@babel/core", "mocha"],
    files: {
      "test/a.mjs": `${head} import { given } from "babel-plugin-lazy-properties/testing";
        const $ = given({ lazy a: 1 });
        it("reads", () => { if ($.a !== 1) throw new Error(); });`,
    },
  });
  // Mocha resolves `--require` from its own folder, which here is a link to the checkout.
  const env = { NODE_PATH: project.at("node_modules") };
  const { status, output } = project.node(program === "mocha" ? [project.binPath("mocha"), ...args] : args, { env });
  expect({ status, output }).toEqual({ status: 0, output: expect.stringMatching(summary) });
});

test("the set-up for Jest without globals works, and its absence is explained", () => {
  const head = (hooks) => `import { ${hooks} } from "@jest/globals";\n`;
  const project = (displayName, settings) => ({
    displayName,
    injectGlobals: false,
    testMatch: [`**/${displayName}.test.js`],
    ...settings,
  });
  const passed = passing("jest", {
    "babel.config.json": BABEL,
    "jest.config.json": {
      projects: [project("with", { setupFilesAfterEnv: ["./application.js", "./setUp.js"] }), project("without")],
    },
    "application.js": APPLICATION,
    "setUp.js": setUp,
    "with.test.js": head("describe, expect, test") + examples[0],
    "without.test.js": `${head("expect, test")}
      import { given } from "babel-plugin-lazy-properties/testing";
      test("explains", () => expect(() => given({})).toThrow('useRunner(require("@jest/globals"))'));`,
  });
  expect(passed.sort()).toEqual(["a user starts as a guest", "explains", "has the role"]);
});
