// Lowers the <script> blocks of a .vue or .svelte file. The rest of it keeps its text and its lines.

import type { Options } from "../options.js";
import { lowerScripts, mayNeedLowering, type Lowered } from "./script.js";
import { scriptBlocksOf } from "./scriptBlocks.js";

export function lowerComponent(source: string, filename: string, options: Options): Lowered | undefined {
  const blocks = scriptBlocksOf(source).filter(({ start, end }) => mayNeedLowering(source.slice(start, end)));
  // The imports of all blocks share a scope, where the helpers' names would clash.
  if (blocks.length > 1) options = { ...options, helpers: "inline" };
  const settings = blocks.map(({ lang, ...range }) => ({ range, language: `script.${lang}` }));
  return lowerScripts(source, filename, options, settings);
}
