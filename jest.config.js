module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  transformIgnorePatterns: ["/node_modules/", "<rootDir>/lib/"],
  globalSetup: "<rootDir>/__tests__/support/pack.js",
  globalTeardown: "<rootDir>/__tests__/support/cleanUp.js",
  // Many tests start real tools.
  testTimeout: 300_000,
};
