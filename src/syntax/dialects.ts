// Tools take several dialects and both kinds of decorator, and Babel parses one at a time.

import type { ParserOptions } from "@babel/parser";
import { furthestOf, isLocatedError, type LocatedError } from "./source.js";

/** The result of `attempt` in the first dialect that parses, with standard decorators or else with legacy ones. */
export function inAnyDialect<T>(dialects: readonly ParserOptions[], attempt: (dialect: ParserOptions) => T): T {
  const failures: LocatedError[] = [];
  for (const dialect of [...dialects, ...dialects.map(withLegacyDecorators)]) {
    try {
      return attempt(dialect);
    } catch (error) {
      if (!isLocatedError(error)) throw error;
      failures.push(error);
    }
  }
  throw furthestOf(failures);
}

/** These can be any call or member expression, as under TypeScript's `experimentalDecorators`. */
function withLegacyDecorators(options: ParserOptions): ParserOptions {
  const plugins = options.plugins?.map((plugin) => (plugin === "decorators" ? "decorators-legacy" : plugin));
  return { ...options, plugins };
}
