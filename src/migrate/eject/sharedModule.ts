// The module of `--helpers`: who can import it and how, and its text.

import fs from "node:fs";
import path from "node:path";
import { types as t } from "@babel/core";
import { UsageError } from "../../host/usageError.js";
import { isDeclarationFile, isTypeScript } from "../../host/files.js";
import { declaredFormatOf, usesCommonJS } from "../../host/format.js";
import { findFiles } from "../findFiles.js";
import type { Change } from "../plan.js";
import { readRoughly, readSource } from "../sourceFile.js";
import { exportsOf, moduleOf } from "./helperText.js";
import { importHelpers } from "./link.js";
import type { Lowered } from "./lowered.js";
import { restyle, styleOf } from "./style.js";

type Syntax = "import" | "require";

const RELATIVE_IMPORT = /(?<=\bfrom\s*["']\.\.?\/)[^"']+/g;

export class SharedModule {
  readonly #syntax: Syntax;
  readonly #importers: Lowered[] = [];
  /** How the project's TypeScript writes the extension of a file that it imports. */
  readonly #extension: "js" | "ts" | "none";

  constructor(
    readonly name: string,
    scripts: readonly Lowered[],
    files: readonly string[],
  ) {
    if (!/\.[cm]?[jt]s$/.test(name) || isDeclarationFile(name))
      throw new UsageError(`--helpers takes the name of a JavaScript or TypeScript file, not "${name}".`);
    this.#syntax = chooseSyntax(name, scripts);
    this.#extension = (isTypeScript(name) && (usualExtensionIn(files) ?? usualExtensionIn(findFiles(["."])))) || "js";
  }

  /** Why a script cannot import the module, if it cannot. */
  obstacleFor(script: Lowered): string | undefined {
    const syntax = syntaxOf(script);
    if (!syntax) return "It may be loaded as a plain script, which cannot import.";
    if (syntax === "require" && this.#syntax === "import") return `It is CommonJS, and ${this.name} is an ES module.`;
    if (isTypeScript(script.language) === isTypeScript(this.name)) return;
    return isTypeScript(this.name)
      ? `It is JavaScript, and ${this.name} is TypeScript.`
      : `It is TypeScript, and ${this.name} has no types.`;
  }

  addImporter(script: Lowered): void {
    this.#importers.push(script);
    importHelpers(script, this.#specifierIn(script.source.name), syntaxOf(script)!);
  }

  /** A module from an earlier run gains what it lacks, unless someone has changed it. */
  toChanges(): Change[] {
    if (this.#importers.length === 0) return [];
    const isNew = !fs.existsSync(this.name);
    const text = isNew ? "" : readSource(this.name).text;
    const style = styleOf(isNew ? this.#importers[0].source.text : text);
    const write = (names: readonly string[]): string =>
      restyle(moduleOf([...new Set(names)].sort(), isTypeScript(this.name) ? "typed" : "plain", this.#syntax), style);

    if (!isNew && text !== write(exportsOf(text)))
      throw new UsageError(`"${this.name}" exists, and is not as eject wrote it. Give --helpers another name.`);
    const result = write([...exportsOf(text), ...this.#importers.flatMap(({ helpers }) => [...helpers.values()])]);
    return result === text
      ? []
      : [{ name: this.name, text, isNew, edits: [{ start: 0, end: text.length, text: result }] }];
  }

  #specifierIn(importer: string): string {
    const relative = path.relative(path.dirname(importer), realPathOf(this.name)).replaceAll(path.sep, "/");
    const specifier = relative.startsWith("../") ? relative : `./${relative}`;
    if (this.#extension === "ts") return specifier;
    return (this.#extension === "none" ? specifier.replace(/\.ts$/, "") : specifier).replace(/(\.[cm]?)ts$/, "$1js");
  }
}

/** The importers go by their real paths. The file and its nearest folders may not exist yet. */
function realPathOf(name: string): string {
  return fs.existsSync(name) ? fs.realpathSync(name) : path.join(realPathOf(path.dirname(name)), path.basename(name));
}

/** Nothing for a script that shows no sign of a module system. */
function syntaxOf({ kind, script, source }: Lowered): Syntax | undefined {
  if (kind !== "file") return kind === "component" ? "import" : undefined;
  const hasModuleSyntax = script.file.program.body.some(
    (node) =>
      t.isImportOrExportDeclaration(node) || t.isTSImportEqualsDeclaration(node) || t.isTSExportAssignment(node),
  );
  if (hasModuleSyntax || source.name.endsWith(".cts") || declaredFormatOf(source.name) === "module") return "import";
  if (!isTypeScript(source.name) && (source.name.endsWith(".cjs") || usesCommonJS(source.text))) return "require";
}

/** Outside an ES module package, `export` in a .js file needs a compiler, which only files like it are sure to have. */
function chooseSyntax(name: string, scripts: readonly Lowered[]): Syntax {
  if (isTypeScript(name) || declaredFormatOf(name) === "module") return "import";
  // Others import the module of an earlier run.
  if (fs.existsSync(name)) return usesCommonJS(readRoughly(name)) ? "require" : "import";
  const isRunByNode = (script: Lowered): boolean =>
    syntaxOf(script) === "require" || declaredFormatOf(script.source.name) === "module";
  return name.endsWith(".cjs") || scripts.some(isRunByNode) ? "require" : "import";
}

/** Nothing if none of the files imports another. */
function usualExtensionIn(files: readonly string[]): "js" | "ts" | "none" | undefined {
  const specifiers = files.filter(isTypeScript).flatMap((name) => readRoughly(name).match(RELATIVE_IMPORT) ?? []);
  const countOf = (pattern: RegExp): number => specifiers.filter((specifier) => pattern.test(specifier)).length;
  const [js, ts, none] = [countOf(/\.[cm]?jsx?$/), countOf(/\.[cm]?tsx?$/), countOf(/(?:^|\/)[^./]+$/)];
  if (js + ts + none === 0) return;
  return js >= Math.max(ts, none) ? "js" : ts >= none ? "ts" : "none";
}
