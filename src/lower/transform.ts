// Runs the plugin on a script's tree, in place, for a printer to splice.

import { transformFromAstSync, type PluginItem } from "@babel/core";
import plugin from "../index.js";
import type { Options } from "../options.js";
import { mayHaveDirective, mayHaveLazyMembers } from "../syntax/index.js";
import { sliceInPlace } from "../syntax/offsets.js";
import type { Requests } from "../transform/caller.js";
import { isLazy } from "../transform/member.js";
import { Original } from "./original.js";
import { parseScript, WITHOUT_CONFIG } from "./parse.js";
import type { Script } from "./printer.js";
import { hideShadowedImports } from "./shadowedImports.js";

export interface Settings extends Partial<Requests> {
  /** A name with the script's extension, for a script that is part of another file. */
  language?: string;
  /** Where such a script stands in the source. */
  range?: { start: number; end: number };
  /** Babel's assumptions that the next compiler makes, and the output must survive. */
  assumptions?: Record<string, boolean>;
  /** These run after the plugin, and may change the nodes that it has made. */
  plugins?: PluginItem[];
}

/** A quick test for either spelling, without parsing. `false` is certain; `true` is not. */
export function mayNeedLowering(code: string): boolean {
  return mayHaveLazyMembers(code) || mayHaveDirective(code);
}

/** Returns nothing for a script without lazy members. */
export function transformScript(
  source: string,
  filename: string,
  options: Options,
  { language = filename, range, assumptions, plugins = [], ...requests }: Settings,
): Script | undefined {
  const { start, end } = range ?? { start: 0, end: source.length };
  if (!mayNeedLowering(source.slice(start, end))) return;
  const code = sliceInPlace(source, { start, end });
  const file = parseScript(code, filename, language, options);
  if (!file) return;

  const original = new Original(file.program);
  const restoreImports = hideShadowedImports(file.program);
  transformFromAstSync(file, code, {
    ...WITHOUT_CONFIG,
    filename,
    assumptions,
    caller: { name: "lazy-properties", runsAlone: plugins.length === 0, ...requests },
    plugins: [[plugin, options], ...plugins],
    cloneInputAst: false,
    code: false,
    // The tool composes the maps of all steps by itself.
    inputSourceMap: false as never,
  });
  restoreImports();
  // The plugin has marked the getters that had the directive.
  if (original.nodes().some(isLazy)) return { file, original, start, end };
}
