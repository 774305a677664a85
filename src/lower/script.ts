// Lowers one script, and leaves the rest of its syntax to the tool that asked.

import type { Options } from "../options.js";
import { parserOptionsFor } from "../syntax/index.js";
import { compile, needsLowering } from "./compile.js";
import { inAnyDialect } from "../syntax/dialects.js";
import { forSvelte } from "./forSvelte.js";
import { placeNewNodesAt, unmapColumn } from "./unmapNewCode.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Lowered {
  code: string;
  map: SourceMap;
}

interface Settings {
  /** A name with the script's extension, for a script that is part of another file. */
  language?: string;
  /** Babel's assumptions that the next compiler makes, and the output must survive. */
  assumptions?: Record<string, boolean>;
}

export function lowerScript(
  code: string,
  filename: string,
  options: Options,
  { language = filename, assumptions }: Settings = {},
): Lowered | undefined {
  if (!needsLowering(code, language)) return;

  const pastTheEnd = code.length + 1;
  const sourceType = sourceTypeOf(code, language, options);
  return inAnyDialect([parserOptionsFor(language)], (dialect) => {
    const { code: lowered, map } = compile(code, options, {
      filename,
      assumptions,
      sourceFileName: filename,
      sourceMaps: true,
      // The tool composes the maps of all steps by itself.
      inputSourceMap: false as never,
      // Some take no map at all: Metro, ts-jest, Bun, and Vue for a block in TypeScript.
      retainLines: true,
      plugins: [placeNewNodesAt(pastTheEnd), ...(/\.svelte(?:\.[jt]s)?$/.test(filename) ? [forSvelte] : [])],
      parserOpts: { ...dialect, sourceType, errorRecovery: false },
    });
    return { code: lowered, map: { ...map!, mappings: unmapColumn(map!.mappings, pastTheEnd) } };
  });
}

/** A file with no `import` or `export` gets its helpers by `require` only if it is written as CommonJS. */
function sourceTypeOf(code: string, name: string, { helpers }: Options): "module" | "unambiguous" {
  if (/\.m[jt]s$/.test(name)) return "module";
  const isCommonJS = /\.c[jt]s$/.test(name) || /(?<![\w$.])(?:require\(|module\.exports\b|exports[.[])/.test(code);
  return helpers === "import" && !isCommonJS ? "module" : "unambiguous";
}
