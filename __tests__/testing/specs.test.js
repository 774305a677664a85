const { run } = require("./runners");
const { spec, testSpecs } = require("./suites");

describe.each(["jest", "vitest", "mocha", "node"])("%s", testSpecs);

test("Jest reports a failed clean-up for the file, if it had to wait for an afterEach hook", () => {
  const { status, failed, output } = run("jest", {
    "late.test.js": `${spec("topLevelFailure")}\nafterEach(() => {});`,
  });
  expect([status, failed]).toEqual([1, []]);
  expect(output).toMatch(/A clean-up of "makes a value" failed: .*left open/);
});
