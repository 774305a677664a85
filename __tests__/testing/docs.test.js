const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/project");
const { fixture, passing } = require("./runners");

const page = fs.readFileSync(path.join(ROOT, "docs/testing.md"), "utf8");
const blocks = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
const examples = blocks.filter((code) => !code.includes("useRunner"));
const setUp = blocks.find((code) => code.includes("useRunner"));

const BABEL = { presets: [["@babel/preset-env", { targets: { node: "current" } }]], plugins: ["lazy-properties"] };

/** What the examples take for granted. */
const APPLICATION = `
  globalThis.createUser = (role) => ({ role });
  globalThis.signIn = () => {};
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
  const rows = [...page.matchAll(/^\| (?!---)(.*?) \| (?!Here)/gm)].map(([, title]) => title);
  expect([titles.length, rows.length]).not.toContain(0);
  expect(passed).toEqual(expect.arrayContaining([...titles, ...rows]));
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
    "with.test.js": head("beforeEach, describe, expect, test") + examples[0],
    "without.test.js": `${head("expect, test")}
      import { given } from "babel-plugin-lazy-properties/testing";
      test("explains", () => expect(() => given({})).toThrow('useRunner(require("@jest/globals"))'));`,
  });
  expect(passed.sort()).toEqual(["explains", "has the role"]);
});
