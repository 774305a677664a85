const { CACHES, compile } = require("../support/compile");
const { RUNNERS, fixture, passing, run } = require("./runners");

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

describe.each(RUNNERS)("%s", (runner) => {
  test("passes the shared specs under every option, the example, and the specs of its own", () => {
    const own = {
      jest: () => ({ "own.test.js": spec("jest"), "require.test.cjs": example(REQUIRE) }),
      vitest: () => ({ "own.test.js": spec("vitest") }),
      mocha: () => ({}),
      node: () => ({
        "own.test.js": spec("node"),
        "require.test.cjs": example(
          `${REQUIRE}const { beforeEach, describe, test } = require("node:test"), { expect } = require("expect");`,
        ),
      }),
    }[runner]();
    const passed = passing(runner, {
      ...underEveryOption(),
      "hooks.test.js": spec("hooks"),
      "top-level.test.js": spec("topLevel"),
      "in-before-each.test.js": spec("inBeforeEach"),
      // In Mocha, its top-level hook would sign in the tests of the other files.
      ...(runner !== "mocha" && { "example.test.js": example(IMPORT + HOOKS) }),
      ...own,
    });
    expect(count(passed, "stacks in order")).toBe(OPTIONS.length + 1);
    expect(passed).toContain("gets an error that says what is wrong");
  });

  test("leaves nothing behind after a failure, and reports a failed clean-up", () => {
    const { passed, failed, output } = run(runner, {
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
});

test("Jest reports a failed clean-up for the file, if it had to wait for an afterEach hook", () => {
  const { status, failed, output } = run("jest", {
    "late.test.js": `${spec("topLevelFailure")}\nafterEach(() => {});`,
  });
  expect([status, failed]).toEqual([1, []]);
  expect(output).toMatch(/A clean-up of "makes a value" failed: .*left open/);
});
