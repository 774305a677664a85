// isInitialized, force and reset on the plugin's output.

const { readFileSync } = require("node:fs");
const runtime = require("babel-plugin-lazy-properties/runtime");
const { CACHES, ES5, evaluate } = require("../support/compile");

const FIXTURES = {
  default: {},
  resettable: { resettable: true },
  enumerable: { enumerable: true },
  fixed: { configurable: false, writable: false, resettable: true },
};
const BUILDS = {
  "inlined helpers": { helpers: "inline" },
  "imported helpers": { helpers: "import" },
  ES5: { presets: [ES5] },
};

describe.each(CACHES)("cache: %s", (cache) => {
  describe.each(Object.entries(BUILDS))("%s", (_, { helpers, presets }) => {
    describe.each(Object.entries(FIXTURES))("%s.js", (name, options) => {
      const source = readFileSync(require.resolve(`../../__fixtures__/runtime/${name}.js`), "utf8");
      evaluate(source, { options: { ...options, cache, helpers }, presets, scope: { ...runtime, cache, jest } });
    });
  });
});
