const { passing, run } = require("./runners");
const { ENTRY, HOOKS, IMPORT, example, filesThatShare, spec, testSpecs, testVitestSetUps } = require("./suites");

describe("Vitest 5", () => {
  testSpecs("vitest@vitest5");
  testVitestSetUps("vitest@vitest5");
});

test("Vitest 3 runs the shared specs, and refuses a read in concurrent tests", () => {
  const passed = passing("vitest@other-runners", {
    "definitions.test.js": spec("definitions"),
    "hooks.test.js": spec("hooks"),
    "concurrent.test.js": `${IMPORT}${HOOKS}
      const $ = given({ a: 1 });
      let release, arrived = 0;
      const both = new Promise((resolve) => (release = resolve));
      test.concurrent.each(["x", "y"])("is refused in %s", async () => {
        if (++arrived === 2) release(await expect(async () => $.a).rejects.toThrow(/concurrent tests/));
        await both;
      });`,
  });
  expect(passed).toEqual(expect.arrayContaining(["stacks in order", "starts afresh", "is refused in y"]));
});

describe("node:test on Node 26", () => {
  const node = "node@vitest5";
  testSpecs(node);

  test("keeps the top level of each file apart without isolation", () => {
    const head = 'import { afterEach, describe, test } from "node:test";';
    expect(passing(node, filesThatShare({ head }), ["--test-isolation=none"])).toEqual(["a", "b", "c"]);
  });

  test.each(["none", "process"])("gives each file the overrides of a preloaded module, with isolation %s", (mode) => {
    const file = (name, role, head = "") => `${IMPORT}${HOOKS} import { $ } from "./setUp.js"; ${head}
      test("${name}", () => expect($.user).toEqual(["${role}", "signed in"]));`;
    const files = {
      "setUp.js": `${IMPORT}${HOOKS}
        beforeEach(() => void $.user.push("signed in"));
        export const $ = given({ role: "user", get user() { return [this.role]; } });
        given($, { role: "member" });`,
      "a.test.js": file("a", "admin", 'given($, { role: "admin" });'),
      "b.test.js": file("b", "member"),
    };
    expect(passing(node, files, ["--import=./setUp.js", "--test-isolation", mode])).toEqual(["a", "b"]);
  });
});

describe("Jasmine", () => testSpecs("jasmine@other-runners"));

describe("Jest 29", () => {
  const jest29 = "jest@other-runners";

  test("runs the definitions and the example", () => {
    const passed = passing(jest29, {
      "definitions.test.js": spec("definitions"),
      "example.test.js": example(IMPORT + HOOKS),
      "in-before-each.test.js": spec("inBeforeEach"),
      "import.test.js": `test("imports late", () => expect(require("${ENTRY}").given).toBeDefined());`,
    });
    expect(passed).toEqual(expect.arrayContaining(["stacks in order", "was signed in as one", "imports late"]));
  });

  test("cleans up after a top-level given late, and reports a failure for the file", () => {
    const { status, failed, output } = run(jest29, { "late.test.js": spec("topLevelFailure") });
    expect([status, failed]).toEqual([1, []]);
    expect(output).toMatch(/A clean-up of "makes a value" failed: .*left open/);
  });
});
