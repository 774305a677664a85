// Tells an ES module from CommonJS by Node's rules, which Node cannot apply to text it cannot parse.

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { types as t } from "@babel/core";
import { parse, parserOptionsFor } from "../../syntax/index.js";

export type Format = "module" | "commonjs";

export function formatOf(filename: string, code: string): Format {
  if (/\.m[jt]s$/.test(filename)) return "module";
  if (/\.c[jt]s$/.test(filename)) return "commonjs";
  return packageType(path.dirname(filename)) ?? detectFormat(filename, code);
}

function packageType(folder: string): Format | undefined {
  const manifest = path.join(folder, "package.json");
  if (!existsSync(manifest)) return path.dirname(folder) === folder ? undefined : packageType(path.dirname(folder));
  const { type } = JSON.parse(readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")) as { type?: unknown };
  return type === "module" || type === "commonjs" ? type : undefined;
}

function detectFormat(filename: string, code: string): Format {
  let program: t.Program;
  try {
    ({ program } = parse(code, { ...parserOptionsFor(filename), errorRecovery: false }));
  } catch {
    // Compiling will report the error.
    return "module";
  }
  let isModule = Boolean(program.extra?.topLevelAwait) || program.body.some(importsOrExportsValue);
  t.traverseFast(program, (node) => {
    isModule ||= t.isMetaProperty(node) && node.meta.name === "import";
  });
  return isModule ? "module" : "commonjs";
}

function importsOrExportsValue(statement: t.Statement): boolean {
  if (t.isImportDeclaration(statement)) return statement.importKind !== "type";
  return t.isExportDeclaration(statement) && statement.exportKind !== "type";
}
