module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  // tinyspy is an ES module.
  transformIgnorePatterns: ["/node_modules/(?!tinyspy/)", "<rootDir>/lib/"],
  globalSetup: "<rootDir>/__tests__/support/pack.js",
  globalTeardown: "<rootDir>/__tests__/support/cleanUp.js",
  // Many tests start real tools.
  testTimeout: 300_000,
  // Jest's default leaves a core free, which on two cores means one test file at a time.
  maxWorkers: "100%",
};
