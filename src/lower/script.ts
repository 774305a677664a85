// Lowers one script, and leaves the rest of its text to the tool that asked.

import type { Options } from "../options.js";
import { forSvelte } from "./forSvelte.js";
import { forVue } from "./forVue.js";
import { MappedText, type SourceMap } from "./mappedText.js";
import type { Script } from "./printer.js";
import { SameLines } from "./sameLines.js";
import { transformScript, type Settings } from "./transform.js";

export type { SourceMap } from "./mappedText.js";
export { mayNeedLowering } from "./transform.js";

export interface Lowered {
  code: string;
  map: SourceMap;
}

export function lowerScript(
  code: string,
  filename: string,
  options: Options,
  settings: Settings = {},
): Lowered | undefined {
  return lowerScripts(code, filename, options, [settings]);
}

/** For a file that holds several scripts, each with its `range`, in order. */
export function lowerScripts(
  source: string,
  filename: string,
  options: Options,
  settings: readonly Settings[],
): Lowered | undefined {
  const defaults = { statesNames: true, ...forFramework(filename) };
  const scripts = settings.flatMap(
    (own): Script | [] => transformScript(source, filename, options, { ...defaults, ...own }) ?? [],
  );
  if (scripts.length === 0) return;

  const text = new MappedText(source);
  let copied = 0;
  for (const script of scripts) {
    text.copy(copied, script.start);
    new SameLines(text, script).print();
    copied = script.end;
  }
  text.copy(copied, source.length);
  return { code: text.toString(), map: text.toMap(filename) };
}

/** Svelte refuses `export let` beside runes, and Vue takes a class for a prop's type only if it is a declaration. */
function forFramework(filename: string): Settings {
  if (/\.svelte(?:\.[jt]s)?$/.test(filename)) return { plugins: [forSvelte], keepsClasses: true };
  return filename.endsWith(".vue") ? { plugins: [forVue], keepsClasses: true } : {};
}
