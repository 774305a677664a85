// `babel-plugin-lazy-properties/eslint`: a parser for flat configs.

import { ownVersion } from "../../host/ownVersion.js";
import { baseParserFor, typescriptParser } from "./baseParser.js";
import { parseWithLazy } from "./parse.js";
import { parseWithTypes } from "./typed/index.js";
import type { ParserOptions } from "./types.js";

/** ESLint's cache is kept per name and version. */
const meta = { name: "babel-plugin-lazy-properties/eslint", version: ownVersion() };

// Loose types, so that the parser fits the config types of both ESLint and typescript-eslint.
function parseForESLint(code: string, parserOptions: object = {}): { ast: unknown } {
  // A parser may send its options to a worker, where functions cannot go.
  const { baseParser, ...options } = parserOptions as ParserOptions;
  const { project, projectService, programs } = options;
  if (programs) {
    throw new Error(
      `${meta.name} builds its own programs. Set \`projectService\` or \`project\` instead of \`programs\`.`,
    );
  }
  if (project || projectService) return parseWithTypes(code, typescriptParser(), options);
  return parseWithLazy(code, baseParserFor(baseParser, options.filePath), options);
}

export = { meta, parseForESLint };
