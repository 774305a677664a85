// Lowers one script, and leaves the rest of its syntax to the tool that asked.

import type { Options } from "../options.js";
import { parserOptionsFor } from "../syntax/index.js";
import { compile, needsLowering } from "./compile.js";
import { inAnyDialect } from "./dialects.js";
import { placeNewNodesAt, unmapLine } from "./unmapNewCode.js";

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

/** `language` is a name with the script's extension, for a script that is part of another file. */
export function lowerScript(
  code: string,
  filename: string,
  options: Options,
  language = filename,
): Lowered | undefined {
  if (!needsLowering(code, language)) return;

  const pastTheEnd = code.length + 2;
  return inAnyDialect([parserOptionsFor(language)], (dialect) => {
    const { code: lowered, map } = compile(code, options, {
      filename,
      sourceFileName: filename,
      sourceType: filename.endsWith(".cjs") ? "script" : "module",
      sourceMaps: true,
      // The tool composes the maps of all steps by itself.
      inputSourceMap: false as never,
      plugins: [placeNewNodesAt(pastTheEnd)],
      parserOpts: { plugins: dialect.plugins },
    });
    return { code: lowered, map: { ...map!, mappings: unmapLine(map!.mappings, pastTheEnd) } };
  });
}
