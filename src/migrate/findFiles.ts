// The files that a list of paths stands for.

import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { isComponent } from "../lower/scriptBlocks.js";
import { UsageError } from "../host/usageError.js";

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

/** The patterns of one ignore file, and the folder that they start from. */
interface Rules {
  base: string;
  patterns: Ignore;
}

/** Each file once, relative to the working directory. A path that is named is taken even if git ignores it. */
export function findFiles(paths: readonly string[]): string[] {
  const found = new Set<string>();

  function walk(folder: string, inherited: readonly Rules[]): void {
    const rules = [...inherited, ...rulesIn(folder)];
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const full = path.join(folder, entry.name);
      if (entry.name === "node_modules" || entry.name === ".git") continue;
      if (entry.isDirectory() && !isIgnored(full, "/", rules)) walk(full, rules);
      else if (entry.isFile() && isSource(full) && !isIgnored(full, "", rules)) found.add(full);
    }
  }

  for (const given of paths) {
    if (!fs.existsSync(given)) throw new UsageError(`There is no file or folder "${given}".`);
    const full = fs.realpathSync(given);
    if (fs.statSync(full).isDirectory()) walk(full, rulesAbove(full));
    else if (isSource(full)) found.add(full);
    else if (!DECLARATIONS.test(full)) throw new UsageError(`"${given}" is not a JavaScript or TypeScript file.`);
  }
  return Array.from(found, (file) => path.relative(".", file).replaceAll(path.sep, "/")).sort();
}

function isSource(file: string): boolean {
  return (SCRIPT.test(file) && !DECLARATIONS.test(file)) || isComponent(file);
}

function rulesIn(base: string): Rules[] {
  return [".git/info/exclude", ".gitignore"]
    .map((name) => path.join(base, name))
    .filter((file) => fs.existsSync(file))
    .map((file) => ({ base, patterns: ignore({ ignorecase: false }).add(fs.readFileSync(file, "utf8")) }));
}

/** Up to the root of the repository. Rules that ignore the folder itself are overruled by naming it. */
function rulesAbove(folder: string): Rules[] {
  const parent = path.dirname(folder);
  if (parent === folder || fs.existsSync(path.join(folder, ".git"))) return [];
  return [...rulesAbove(parent), ...rulesIn(parent)].filter((rules) => !isIgnored(folder, "/", [rules]));
}

/** The nearest ignore file with a matching pattern decides. */
function isIgnored(full: string, suffix: "" | "/", rules: readonly Rules[]): boolean {
  return rules.reduce((verdict, { base, patterns }) => {
    const { ignored, unignored } = patterns.test(path.relative(base, full) + suffix);
    return ignored || (verdict && !unignored);
  }, false);
}
