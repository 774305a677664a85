// The files that a list of paths stands for.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { isComponent } from "../lower/scriptBlocks.js";
import { isDeclarationFile } from "../host/files.js";
import { UsageError } from "../host/usageError.js";
import { isScript } from "./sourceFile.js";

const PAGE = /\.(?:html?|astro|mdx)$/;
const NEVER_LISTED = /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/;

/** The patterns of one ignore file, and the folder that they start from. */
interface Rules {
  base: string;
  patterns: Ignore;
}

/**
 * Each real file once, relative to the working directory. Links are followed, and a path that is named is taken even
 * if git ignores it.
 */
export function findFiles(paths: readonly string[]): string[] {
  const files = new Set<string>();
  const folders = new Set<string>();

  function visit(entry: string): void {
    // Git also lists a file that has been deleted, and a link may lead nowhere.
    if (!fs.existsSync(entry)) return;
    const real = fs.realpathSync(entry);
    const stats = fs.statSync(real);
    if (stats.isFile() && isWanted(real)) files.add(real);
    if (!stats.isDirectory() || folders.has(real)) return;
    folders.add(real);
    for (const inner of listWithGit(real) ?? listWithoutGit(real, rulesAbove(real))) visit(inner);
  }

  for (const given of paths) {
    if (!fs.existsSync(given)) throw new UsageError(`There is no file or folder "${given}".`);
    const real = fs.realpathSync(given);
    if (!fs.statSync(real).isDirectory() && !isWanted(real) && !isDeclarationFile(real))
      throw new UsageError(`"${given}" is not a JavaScript or TypeScript file.`);
    visit(real);
  }
  return Array.from(files, (file) => path.relative(".", file).replaceAll(path.sep, "/")).sort();
}

function isWanted(file: string): boolean {
  return (isScript(file) && !isDeclarationFile(file)) || isComponent(file) || PAGE.test(file);
}

/**
 * The files and links under a folder, and the folders of other repositories.
 * Nothing if git is not installed, or if the folder is ignored or in no repository.
 */
function listWithGit(folder: string): string[] | undefined {
  const env = { ...process.env, LC_ALL: "C" };
  const git = (...args: string[]) =>
    spawnSync("git", args, { cwd: folder, env, encoding: "utf8", maxBuffer: Infinity });
  const { error, status, stdout, stderr } = git("ls-files", "-z", "--cached", "--others", "--exclude-standard");
  if (error || stderr.includes("not a git repository")) return;
  if (!stdout && !isRepository(folder) && git("check-ignore", "--quiet", ".").status === 0) return;
  if (status !== 0) throw new UsageError(`git cannot list the files in "${folder}":\n${stderr.trim()}`);
  const names = stdout.split("\0").filter((name) => name && !NEVER_LISTED.test(name));
  return names.map((name) => path.join(folder, name));
}

/** The same list, from the ignore files alone. */
function listWithoutGit(folder: string, inherited: readonly Rules[]): string[] {
  const rules = [...inherited, ...rulesIn(folder)];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const full = path.join(folder, entry.name);
    if (NEVER_LISTED.test(entry.name) || isIgnored(full, entry.isDirectory() ? "/" : "", rules)) return [];
    return entry.isDirectory() && !isRepository(full) ? listWithoutGit(full, rules) : [full];
  });
}

function isRepository(folder: string): boolean {
  return fs.existsSync(path.join(folder, ".git"));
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
  if (parent === folder || isRepository(folder)) return [];
  return [...rulesAbove(parent), ...rulesIn(parent)].filter((rules) => !isIgnored(folder, "/", [rules]));
}

/** The nearest ignore file with a matching pattern decides. */
function isIgnored(full: string, suffix: "" | "/", rules: readonly Rules[]): boolean {
  return rules.reduce((verdict, { base, patterns }) => {
    const { ignored, unignored } = patterns.test(path.relative(base, full) + suffix);
    return ignored || (verdict && !unignored);
  }, false);
}
