// Ways of starting a runner in which one copy of the package meets several files, or finds no globals.

const { createProject } = require("../support/project");
const { fixture, passing, run } = require("./runners");
const { ENTRY, IMPORT, filesThatShare, testVitestSetUps } = require("./suites");

const REGISTER = "--import=babel-plugin-lazy-properties/register";
const example = fixture("specs/example.js");

describe("Mocha", () => {
  test("keeps the top level of each file apart, with the TDD interface too", () => {
    const files = filesThatShare({ describe: "suite", afterEach: "teardown" });
    expect(passing("mocha", files, ["--ui=tdd"])).toEqual(["a", "b", "c"]);
  });

  test("does so when a worker runs several files", () => {
    const passed = passing("mocha", filesThatShare({ test: "it" }), ["--parallel", "--jobs=2"]);
    expect(passed.sort()).toEqual(["a", "b", "c"]);
  });

  test("runs the example through require, and honours only", () => {
    const head = `const { given } = require("${ENTRY}"), { expect } = require("expect"), test = it;\n`;
    const source = `${head}${example.replace("describe(", "describe.only(")} test("left out", () => $.missing());`;
    const passed = passing("mocha", { "example.test.cjs": source }, [REGISTER]);
    expect(passed).toEqual(["is an admin", "was signed in as one"]);
  });
});

describe("Mocha, with a --require file", () => {
  const setUp = `
    import assert from "node:assert/strict";
    import { cleanUp, eager, given } from "${ENTRY}";
    export const log = [];
    export const $ = given({ role: "user", get user() { return cleanUp([this.role], () => log.push("cleaned")); } });
    given($, { role: "member" });
    assert.throws(() => $.role, /outside a test/);
    assert.throws(() => eager($), /not in --require/);
    export const mochaHooks = {
      beforeAll() {
        assert.throws(() => $.role, /outside a test/);
        assert.throws(() => given($, {}), /not in beforeAll/);
      },
      beforeEach: () => void $.user.push("signed in"),
      afterEach: () => void log.push($.user.length),
      afterAll() {
        assert.throws(() => $.role, /outside a test/);
        assert.deepEqual(log.slice(-2), [2, "cleaned"]);
      },
    };`;
  const file = (test, name, role, head = "") => `
    import assert from "node:assert/strict";
    import { given } from "${ENTRY}";
    import { $ } from "./setUp.js";
    ${head}
    ${test}("${name}", () => assert.deepEqual($.user, ["${role}", "signed in"]));`;

  test.each([
    ["it", []],
    ["test", ["--ui=tdd", "--check-leaks"]],
    ["it", ["--parallel", "--jobs=2"]],
  ])("gives its variables and overrides to each file and to mochaHooks: %s %j", (test, flags) => {
    const files = {
      "setUp.js": setUp,
      "a.test.js": file(test, "a", "member"),
      "b.test.js": file(test, "b", "admin", 'given($, { role: "admin" });'),
      "c.test.js": file(test, "c", "member"),
    };
    expect(passing("mocha", files, ["--require=./setUp.js", ...flags]).sort()).toEqual(["a", "b", "c"]);
  });

  test("serves files that only read, from both module formats", () => {
    const passed = passing(
      "mocha",
      {
        "first.cjs": `const { given } = require("${ENTRY}");
          exports.mochaHooks = { beforeEach() { this.$ = given({ a: 1 }); } };`,
        "second.js": `${IMPORT} globalThis.$ = given({ b: 2 });`,
        "a.test.cjs": `it("reads", function () { require("node:assert").deepEqual([this.$.a, $.b], [1, 2]); });`,
      },
      ["--require=./first.cjs", "--require=./second.js"],
    );
    expect(passed).toEqual(["reads"]);
  });
});

test("Jest takes variables from setupFilesAfterEnv, and explains why not from setupFiles", () => {
  const project = (option) => ({ displayName: option, [option]: ["./setUp.js"] });
  const { passed, output } = run("jest", {
    "jest.config.json": { projects: [project("setupFilesAfterEnv"), project("setupFiles")] },
    "setUp.js": `${IMPORT} globalThis.$ = given({ a: 1 });`,
    "a.test.js": `test("reads", () => expect($.a).toBe(1));`,
  });
  expect(passed).toEqual(["reads"]);
  expect(output).toContain("not in setupFiles");
});

describe("Vitest", () => testVitestSetUps("vitest"));

describe("plain Node", () => {
  let project;
  beforeAll(() => {
    project = createProject({ tools: ["@babel/core", "expect", "mocha", "rollup"] });
  });

  test("runs a node:test file, even as a child of Jest and with Mocha installed", () => {
    const head = `
      import { beforeEach, describe, test } from "node:test";
      import { expect } from "expect";
      import { given } from "${ENTRY}";`;
    project.write({ "example.mjs": head + example });
    const { status, output } = project.node([REGISTER, "--test-reporter=tap", "example.mjs"], {
      env: { JEST_WORKER_ID: "1" },
    });
    expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining("# pass 2") });
  });

  test("tracks the tests of such a file from the start, given useRunner", () => {
    project.write({
      "named.mjs": `
        import assert from "node:assert/strict";
        import { test } from "node:test";
        import { given, useRunner } from "${ENTRY}";
        useRunner(await import("node:test"));
        test("defines", () => assert.equal(given({ a: 1 }).a, 1));`,
    });
    const { status, output } = project.node(["--test-reporter=tap", "named.mjs"]);
    expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining("# pass 1") });
  });

  test("is not disturbed by the import", () => {
    expect(project.node(["--eval", `require("${ENTRY}")`])).toMatchObject({ status: 0, output: "" });
  });

  test("bundles to nothing when nothing is used", () => {
    project.write({ "unused.mjs": `import "./node_modules/babel-plugin-lazy-properties/lib/esm/testing/index.js";` });
    const { status, stdout } = project.node([project.binPath("rollup"), "unused.mjs", "--silent"]);
    expect([status, stdout.trim()]).toEqual([0, ""]);
  });
});
