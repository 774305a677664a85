const path = require("node:path");
const { ROOT } = require("../../support/project");

const folder = (name) => path.join(ROOT, "__tests__/toolchains", name);

/** `decorators` is the version of that proposal to test. The standard one, "2023-11", came with Babel 7.24. */
module.exports = {
  CURRENT: { toolchain: ROOT, babel: 7, decorators: "2023-11" },
  OLDEST: { toolchain: folder("babel-oldest"), babel: 7, decorators: "legacy" },
  BABEL_8: { toolchain: folder("babel8"), babel: 8, decorators: "2023-11" },
  BUNDLERS: { toolchain: folder("bundlers") },
  APPS: { toolchain: folder("apps") },
  VITEST_5: { toolchain: folder("vitest5") },
};
