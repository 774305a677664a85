import js from "@eslint/js";
import lazyParser from "babel-plugin-lazy-properties/eslint";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // Last, because typescript-eslint's configs set a parser too.
  { languageOptions: { parser: lazyParser } },
);
