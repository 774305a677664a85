// `/register` chooses its hooks by the release of Node. The suite for Babel 8 has the newest Node 24.

const path = require("node:path");
const { createProject, ROOT } = require("../support/project");
const register = require("./suites/register");

describe.each([
  ["22.17.", "node22.17"],
  ["24.10.", "node24.10"],
  ["26.", "vitest5"],
])("Node %s", (version, folder) => {
  const toolchain = path.join(ROOT, "__tests__/toolchains", folder);

  test("is the toolchain's", () => {
    expect(createProject({ toolchain }).node(["--version"]).stdout).toContain(`v${version}`);
  });

  register({ toolchain, babel: 7 });
});
