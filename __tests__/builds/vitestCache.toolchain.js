// Vitest keeps transformed files on disk, under a key that knows plugins only by their names.

const { readdirSync } = require("node:fs");
const { createProject } = require("../support/project");
const { row } = require("./support/recipes");
const { succeed } = require("./support/run");
const { CURRENT, VITEST_5 } = require("./support/toolchains");

const CACHE = 'fsModuleCache: true, fsModuleCachePath: "cache"';

test.each([
  [4, CURRENT, `experimental: { ${CACHE} }`],
  [5, VITEST_5, CACHE],
])("the fsModuleCache of Vitest %i follows our options", (_, { toolchain }, settings) => {
  const { header, line } = row("Vitest");
  // The config's own text is part of Vitest's key, so the options come from outside it.
  const plugins = line.replace("()", "(JSON.parse(process.env.OPTIONS))");
  const project = createProject({
    toolchain,
    tools: ["@babel/core", "vite", "vitest"],
    files: {
      "vite.config.mjs": `${header} export default { ${plugins}, test: { globals: true, ${settings} } };`,
      "keys.test.js": `import { writeFileSync } from "node:fs";
        test("keys", () => writeFileSync("keys.txt", Object.keys({ lazy a: 1, b: 2 }).join()));`,
    },
  });
  function keysUnder(options) {
    succeed(project, [project.binPath("vitest"), "run"], { env: { OPTIONS: JSON.stringify(options) } });
    return project.read("keys.txt");
  }

  expect(keysUnder({})).toBe("a,b");
  expect(readdirSync(project.at("cache"))).not.toEqual([]);
  expect(keysUnder({ enumerable: false })).toBe("b");
});
