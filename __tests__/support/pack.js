// Jest's global setup: packs the built package once, for the tests that use it as a user would.

const { execFileSync } = require("node:child_process");
const { mkdtempSync, realpathSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");

module.exports = function pack({ rootDir }) {
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "lazy-properties-")));
  const report = execFileSync("npm", ["pack", "--ignore-scripts", "--json", "--pack-destination", scratch], {
    cwd: rootDir,
    encoding: "utf8",
  });
  process.env.LAZY_TEST_SCRATCH = scratch;
  process.env.LAZY_TEST_TARBALL = path.join(scratch, JSON.parse(report)[0].filename);
};
