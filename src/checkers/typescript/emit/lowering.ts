// The text from which the compiler writes a file's JavaScript. The text that it checks has the right types, but is not lazy.

import type * as ts from "typescript";
import { resolvePeer } from "../../../host/requirePeer.js";
import { forTypeScript } from "../../../lower/forTypeScript.js";
import type * as Lower from "../../../lower/script.js";
import type { Settings } from "../../../lower/transform.js";
import { mayHaveDirective } from "../../../syntax/index.js";
import { isLocatedError } from "../../../syntax/source.js";
import { loweringError, unreadableFile, type OwnError } from "../ownErrors.js";
import { isScript } from "../tree.js";
import type { VirtualFile } from "../virtualFile.js";
import { nameDecoratedClasses, refuseDecoratedClasses } from "./decoratedClasses.js";
import type { PluginOptions } from "./pluginOptions.js";
import { originOfLowered, type Origin } from "./sourceMaps.js";

/** A file that has the keyword, or may have the directive. The checker reads the latter as it is. */
export interface LazyFile {
  source: string;
  virtual: VirtualFile | undefined;
}

export type Lowering =
  | { status: "lowered"; code: string; origin: Origin }
  /** No JavaScript is written. Without an `error`, the reason is reported elsewhere. */
  | { status: "failed"; error?: OwnError };

const ES2015: ts.ScriptTarget = 2 satisfies ts.ScriptTarget.ES2015;
const ES2018: ts.ScriptTarget = 5 satisfies ts.ScriptTarget.ES2018;
const ES2022: ts.ScriptTarget = 9 satisfies ts.ScriptTarget.ES2022;

export function asLazyFile(fileName: string, text: string, virtual: VirtualFile | undefined): LazyFile | undefined {
  if (!isScript(fileName)) return;
  if (virtual || mayHaveDirective(text)) return { source: virtual?.source ?? text, virtual };
}

export function writesJavaScript({ noEmit, emitDeclarationOnly, listFilesOnly }: ts.CompilerOptions): boolean {
  return !noEmit && !emitDeclarationOnly && !listFilesOnly;
}

export function isJavaScriptOutput(fileName: string): boolean {
  return /\.[cm]?jsx?(?:\.map)?$/.test(fileName);
}

/** Returns nothing for a file that turns out to have no lazy member. */
export function lowerFile(
  fileName: string,
  file: LazyFile,
  { options, error }: PluginOptions,
  compilerOptions: ts.CompilerOptions,
): Lowering | undefined {
  if (error || file.virtual?.problems.length) return { status: "failed" };
  // Not every package manager installs a peer.
  resolvePeer("@babel/core", "@babel/core");
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads Babel, which a run that only checks never needs
  const { lowerScript } = require("../../../lower/script.js") as typeof Lower;
  try {
    const lowered = lowerScript(file.source, fileName, options, settingsFor(compilerOptions));
    if (lowered) return { status: "lowered", code: lowered.code, origin: originOfLowered(file.source, lowered) };
    // The checker's text must never be written, even if Babel's parser gave up before it met a member.
    return file.virtual && { status: "failed", error: unreadableFile(file.virtual) };
  } catch (thrown) {
    if (!isLocatedError(thrown)) throw thrown;
    return { status: "failed", error: loweringError(file.source, file.virtual, thrown) };
  }
}

/** Suits the lowered text to what the compiler will do with it. TypeScript 7 has a recent target by default. */
function settingsFor({ target = ES2022, experimentalDecorators }: ts.CompilerOptions): Settings {
  const plugins = [forTypeScript];
  if (target < ES2015) plugins.push(refuseDecoratedClasses);
  else if (target < ES2022 && experimentalDecorators) plugins.push(nameDecoratedClasses);
  return { keepsClasses: true, statesNames: false, assumptions: { setSpreadProperties: target < ES2018 }, plugins };
}
