// The `load` hook. Without sound synchronous hooks, it runs on Node's loader thread, and never sees CommonJS that is required.

import { readFileSync } from "node:fs";
import { isFile, SCRIPT } from "../../host/files.js";
import type { Format } from "../../host/format.js";
import { hasKeyword } from "../../lower/keyword.js";
import { andThen, codeOf, isCode, ownFile, type Loaded, type LoadHook } from "./chain.js";
import { compile, hasTypes } from "./compile.js";
import { formatOf } from "./format.js";

const HAND_OVER = 'return require("node:module").createRequire(__filename)(__filename);';

/**
 * Node takes the named exports of CommonJS from the text that this hook returns, but may run that
 * with a partial `require`. So it only hands the file over to the CommonJS loader, and has a name
 * of its own, to stay out of the file's coverage.
 */
function handOver(source: string): string {
  return `${HAND_OVER}\n${source.replace(/^#!/, "//")}\n//# sourceURL=lazy-properties:register`;
}

export function isHandOver(code: string): boolean {
  return code.startsWith(HAND_OVER);
}

/** Compiles what the rest of the chain gives, so that another tool's hook can still replace or change a module. */
export const load: LoadHook = (url, context, next) => {
  const filename = ownFile(url, context);
  if (!filename) return next(url, context);

  const onDisk = SCRIPT.test(filename) && isFile(filename) ? readFileSync(filename, "utf8") : undefined;
  const usesKeyword = onDisk !== undefined && hasKeyword(onDisk, filename);
  // Node cannot tell the format of a text that it cannot parse.
  const isBeyondNode = onDisk !== undefined && (usesKeyword || hasTypes(onDisk, filename));
  const format = isBeyondNode ? formatOf(filename, onDisk) : context.format;

  return andThen(
    () => next(url, { ...context, format }),
    (loaded) => compileLoaded(loaded, filename, onDisk),
    (error) => {
      // A hook that parses, as that of tsx does, fails at the keyword. Such a file is ours alone.
      if (usesKeyword && isParseFailure(error)) return { format, source: onDisk, shortCircuit: true };
      throw error;
    },
  );
};

function isParseFailure(error: unknown): boolean {
  return /^(?:Syntax|Transform|Parse)Error$/.test((error as Error | undefined)?.name ?? "");
}

function compileLoaded(loaded: Loaded, filename: string, onDisk: string | undefined): Loaded {
  const code = codeOf(loaded) ?? onDisk;
  if (code === undefined || !isCode(loaded.format)) return loaded;
  const given = /^(?:module|commonjs)/.exec(loaded.format ?? "")?.[0] as Format | undefined;
  const compiled = compile(code, filename, given);
  if (!compiled) return loaded;
  const { format, source } = compiled;
  return { ...loaded, format, source: format === "commonjs" && code === onDisk ? handOver(source) : source };
}
