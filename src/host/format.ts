// The module system that Node takes a file for, as far as its name and its package.json tell.

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

export type Format = "module" | "commonjs";

export function declaredFormatOf(filename: string): Format | undefined {
  if (/\.m[jt]s$/.test(filename)) return "module";
  if (/\.c[jt]s$/.test(filename)) return "commonjs";
  return packageType(path.dirname(path.resolve(filename)));
}

function packageType(folder: string): Format | undefined {
  const manifest = path.join(folder, "package.json");
  if (!existsSync(manifest)) return path.dirname(folder) === folder ? undefined : packageType(path.dirname(folder));
  const { type } = JSON.parse(readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")) as { type?: unknown };
  return type === "module" || type === "commonjs" ? type : undefined;
}

/** A guess from the text, for a file whose name and package.json leave the question open. */
export function usesCommonJS(code: string): boolean {
  return /(?<![\w$.])(?:require\(|module\.exports\b|exports[.[])/.test(code);
}
