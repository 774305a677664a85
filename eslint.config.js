const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const lazyParser = require("babel-plugin-lazy-properties/eslint");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = defineConfig(
  // Fixtures are data: many are wrong on purpose, and some are compiler output.
  globalIgnores(["lib", "**/dist", "**/coverage", "__fixtures__", "**/*.generated.ts"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["{src,playground}/**/*.{ts,cts,mts}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Passing getters and setters around is what this code is for.
      "@typescript-eslint/unbound-method": "off",
    },
  },
  { files: ["__tests__/**"], languageOptions: { globals: globals.jest } },
  { files: ["examples/**"], languageOptions: { parser: lazyParser } },
);
