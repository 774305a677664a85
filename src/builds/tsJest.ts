// `babel-plugin-lazy-properties/ts-jest`: a Jest transform that wraps ts-jest, and keeps its map true for coverage.

import { createHash } from "node:crypto";
import path from "node:path";
import { requirePeer } from "../host/requirePeer.js";
import { forTypeScript } from "../lower/forTypeScript.js";
import { hasKeyword } from "../lower/keyword.js";
import { lowerScript } from "../lower/script.js";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { cacheKey } from "./cacheKey.js";
import { isDependency } from "./files.js";
import { composeMaps, splitInlineMap, withInlineMap } from "./sourceMaps.js";

/** The part of Jest's transformer API that is used here. */
interface Transformer {
  process(code: string, filename: string, jest: Settings): { code: string };
  getCacheKey(code: string, filename: string, jest: Settings): string;
}

interface Settings {
  config: { rootDir: string };
}

/** Takes ts-jest's options, with the plugin's under `lazyProperties`. */
function createTransformer({
  lazyProperties: options = {},
  ...tsJestOptions
}: { lazyProperties?: Options; [option: string]: unknown } = {}): Transformer {
  validateOptions(options, PLUGIN_SCHEMA);
  let loaded: Transformer | undefined;
  const tsJest = ({ config }: Settings) => (loaded ??= loadTsJest(config.rootDir, tsJestOptions));

  return {
    process(code, filename, jest) {
      const compile = (text: string) => tsJest(jest).process(text, filename, jest).code;
      if (isDependency(filename)) return { code: compile(code) };
      return { code: (hasKeyword(code, filename) ? lowerFirst : lowerLast)(code, filename, options, compile) };
    },
    getCacheKey(code, filename, jest) {
      // Jest makes a file's name of this.
      const key = tsJest(jest).getCacheKey(code, filename, jest) + cacheKey(options);
      return createHash("sha256").update(key).digest("hex").slice(0, 32);
    },
  };
}

function loadTsJest(rootDir: string, options: object): Transformer {
  type TsJest = { default: { createTransformer(options: object): Transformer } };
  const tsJest = requirePeer<TsJest>("ts-jest", "ts-jest", path.join(rootDir, "package.json"));
  return tsJest.default.createTransformer(options);
}

/** TypeScript cannot read the keyword. */
function lowerFirst(code: string, filename: string, options: Options, compile: (text: string) => string): string {
  const lowered = lowerScript(code, filename, options, { plugins: [forTypeScript] })!;
  const compiled = splitInlineMap(compile(lowered.code));
  return compiled.map ? withInlineMap(compiled.code, composeMaps(compiled.map, lowered.map)) : compiled.code;
}

/** It passes the directive through, and so checks the types of what the user wrote. */
function lowerLast(code: string, filename: string, options: Options, compile: (text: string) => string): string {
  const compiled = compile(code);
  const { code: bare, map } = splitInlineMap(compiled);
  const lowered = lowerScript(bare, filename, options, { language: ".js" });
  if (!lowered) return compiled;
  return withInlineMap(lowered.code, map ? composeMaps(lowered.map, map) : lowered.map);
}

export = { createTransformer };
