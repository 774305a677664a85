// Tells an ES module from CommonJS by Node's rules, which Node cannot apply to text it cannot parse.

import { types as t } from "@babel/core";
import { declaredFormatOf, type Format } from "../../host/format.js";
import { parse, parserOptionsFor } from "../../syntax/index.js";

export function formatOf(filename: string, code: string): Format {
  return declaredFormatOf(filename) ?? detectFormat(filename, code);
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
