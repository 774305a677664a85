// Jest's global teardown.

const { rmSync } = require("node:fs");

module.exports = function cleanUp() {
  rmSync(process.env.LAZY_TEST_SCRATCH, { recursive: true, force: true });
};
