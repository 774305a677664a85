// Ways of starting a runner in which one copy of the package meets several files, or finds no globals.

const { createProject } = require("../support/project");
const { fixture, passing } = require("./runners");

const ENTRY = "babel-plugin-lazy-properties/testing";
const REGISTER = "--import=babel-plugin-lazy-properties/register";
const example = fixture("specs/example.js");

/** Three files that share a module's variables, and each override them at the top level. */
function filesThatShare({ describe = "describe", test = "test", afterEach = "afterEach" } = {}) {
  const file = (name) => `
    import assert from "node:assert/strict";
    import { eager, given } from "${ENTRY}";
    import { $, made } from "./shared.js";
    const $$ = given($, { get files() { return [...super.files, "${name}"]; }, get row() { made.push("${name}"); } });
    eager($, "row");
    ${afterEach}(() => assert.deepEqual([$.files.length, $$.files.includes("${name}")], [2, true]));
    ${describe}("${name}", () => {
      ${test}("${name}", () => assert.deepEqual([$.files, made.splice(0)], [["shared", "${name}"], ["${name}"]]));
    });`;
  return {
    "shared.js": `
      import { given } from "${ENTRY}";
      export const made = [];
      export const $ = given(given({ files: [] }), { get files() { return [...super.files, "shared"]; } });`,
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.test.js`, file(name)])),
  };
}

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

test("Vitest works with globals, with the Vite plugin, and without isolation", () => {
  const passed = passing("vitest", {
    "vitest.config.js": `
      import lazyProperties from "babel-plugin-lazy-properties/vite";
      export default { plugins: [lazyProperties()], test: { globals: true, isolate: false, pool: "threads" } };`,
    "example.test.js": `import { given } from "${ENTRY}";\n${example}`,
    ...filesThatShare(),
  });
  expect(passed.sort()).toEqual(["a", "b", "c", "is an admin", "was signed in as one"]);
});

describe("plain Node", () => {
  let project;
  beforeAll(() => {
    project = createProject({ tools: ["@babel/core", "expect", "rollup"] });
  });

  test("runs a node:test file, even as a child of Jest", () => {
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
