const { execSync } = require("node:child_process");
const { scripts } = require("../package.json");
const { ROOT } = require("./support/project");

test("npm start shows each value computed once, on its first read", () => {
  // Without the build, which would pull lib away from the other tests.
  const output = execSync(`npm exec -c '${scripts.start.replace("npm run build && ", "")}'`, {
    cwd: ROOT,
    encoding: "utf8",
  });
  const events = output.split("\n").filter((line) => /^>|computing/.test(line));
  expect(events.map((line) => line.trim())).toEqual([
    "> invoice.net",
    "computing net",
    "> invoice.label",
    "computing the currency format",
    "computing total",
    "computing label",
    "> invoice.label, again",
    "> plan.next.next.owed",
    "computing month 2",
    "computing month 3",
    "> plan.next.owed",
  ]);
  expect(output).toContain("2 items, €120.00");
});
