// Tests that run with more than one runner, or more than one version of it.

const { CACHES, compile } = require("../support/compile");
const { fixture, passing, run } = require("./runners");

const ENTRY = "babel-plugin-lazy-properties/testing";
const IMPORT = `import { given } from "${ENTRY}";\n`;
const REQUIRE = `const { given } = require("${ENTRY}");\n`;
const HOOKS = `import { beforeEach, describe, expect, test } from "./runner.js";\n`;

const spec = (name, options) => compile(fixture(`specs/${name}.js`), { options });
const example = (head) => compile(head + fixture("specs/example.js"), { sourceType: "unambiguous" });
const count = (titles, title) => titles.filter((each) => each === title).length;

const OPTIONS = CACHES.flatMap((cache) => [
  { cache },
  { cache, helpers: "import", resettable: true, enumerable: false },
  { cache, writable: false, configurable: false },
]);

/** The spec for definitions as someone without Babel would write it. */
function withGetters() {
  return fixture("specs/definitions.js")
    .replace(/^( +)lazy (\S+): (.*),$/gm, "$1get $2() { return $3; },")
    .replace(/lazy (\w+): (\[[^\]]*\]|`.*`|\w+(?:\.\w+ \+ 1|\.fail\(.*?\))?)/g, "get $1() { return $2; }")
    .replace(/async lazy (\w+)\(\) \{([^}]*)\}/g, "get $1() { return (async () => {$2})(); }");
}

/** One file, to spare the runner from starting a context for each. */
function underEveryOption() {
  const files = Object.fromEntries(OPTIONS.map((options, i) => [`options${i}.js`, spec("definitions", options)]));
  files["getters.js"] = withGetters();
  const imports = Object.keys(files).map((name) => `import "./${name}";`);
  return { ...files, "definitions.test.js": imports.join("\n") };
}

function testSpecs(setUp) {
  const [runner] = setUp.split("@");

  test("passes the shared specs under every option, the example, and the specs of its own", () => {
    const own = {
      jest: () => ({ "own.test.js": spec("jest"), "require.test.cjs": example(REQUIRE) }),
      vitest: () => ({ "own.test.js": spec("vitest") }),
      mocha: () => ({}),
      jasmine: () => ({}),
      node: () => ({
        "own.test.js": spec("node"),
        "require.test.cjs": example(
          `${REQUIRE}const { beforeEach, describe, test } = require("node:test"), { expect } = require("expect");`,
        ),
      }),
    }[runner]();
    const passed = passing(setUp, {
      ...underEveryOption(),
      "hooks.test.js": spec("hooks"),
      "parity.test.js": spec("parity"),
      "top-level.test.js": spec("topLevel"),
      "in-before-each.test.js": spec("inBeforeEach"),
      // Where files share a root, its top-level hook would sign in the tests of the other files.
      ...(!["mocha", "jasmine"].includes(runner) && { "example.test.js": example(IMPORT + HOOKS) }),
      ...own,
    });
    expect(count(passed, "stacks in order")).toBe(OPTIONS.length + 1);
    expect(passed).toContain("gets an error that says what is wrong");
  });

  test("leaves nothing behind after a failure, and reports a failed clean-up", () => {
    const { passed, failed, output } = run(setUp, {
      "failures.test.js": spec("failures"),
      "top-level.test.js": spec("topLevelFailure"),
    });
    expect(failed.join()).toContain("makes a value");
    expect(failed.join()).toContain("clean-up fails");
    expect(passed).toContain("the next test is not blamed");
    expect(output).toMatch(/left open/);
    expect(passed.filter((title) => title.startsWith("recovers"))).toEqual(
      ["test", "beforeEach", "afterEach", "afterAll", "eager", "cleanUp"].map((name) => `recovers from ${name}`),
    );
    for (const message of ["no row", "first clean-up broke", "second clean-up broke"])
      expect(output).toContain(message);
  });
}

/** Three files that share a module's variables, and each override them at the top level. */
function filesThatShare({ describe = "describe", test = "test", afterEach = "afterEach", head = "" } = {}) {
  const file = (name) => `${head}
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

function testVitestSetUps(setUp) {
  test("works with globals, with the Vite plugin, and without isolation", () => {
    const passed = passing(setUp, {
      "vitest.config.js": `
      import lazyProperties from "babel-plugin-lazy-properties/vite";
      export default { plugins: [lazyProperties()], test: { globals: true, isolate: false, pool: "threads" } };`,
      "example.test.js": IMPORT + fixture("specs/example.js"),
      ...filesThatShare(),
    });
    expect(passed.sort()).toEqual(["a", "b", "c", "is an admin", "was signed in as one"]);
  });

  test("works in a VM pool without globals, given useRunner", () => {
    const passed = passing(setUp, {
      "vitest.config.js": `export default { test: { pool: "vmThreads", setupFiles: "setUp.js" } };`,
      "setUp.js": `import { useRunner } from "${ENTRY}"; useRunner(await import("vitest"));`,
      "example.test.js": example(IMPORT + HOOKS),
    });
    expect(passed).toEqual(["is an admin", "was signed in as one"]);
  });
}

module.exports = { ENTRY, HOOKS, IMPORT, example, filesThatShare, spec, testSpecs, testVitestSetUps };
