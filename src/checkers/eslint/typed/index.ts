// Type-aware rules.

import { resolve, sep } from "node:path";
import type * as ts from "typescript";
import { requirePeer } from "../../../host/requirePeer.js";
import { typescriptParserPath } from "../baseParser.js";
import { parseWithLazy } from "../parse.js";
import type { Parser, ParseResult, ParserOptions } from "../types.js";
import { checkerTextOf } from "./checkerText.js";
import { findProgram } from "./findProgram.js";
import { linkTrees } from "./linkTrees.js";

export function parseWithTypes(code: string, base: Parser, options: ParserOptions): ParseResult {
  const typescript = requirePeer<typeof ts>("typescript", "typescript@6", typescriptParserPath());
  const path = resolve(options.tsconfigRootDir ?? "", options.filePath ?? "");
  const fileName = path.replaceAll(sep, "/");
  const program = findProgram(typescript, fileName, code, options);
  // typescript-eslint has a default project for such a file, or else a good message.
  if (!program) return parseWithLazy(code, base, options);

  const withProgram = (only: ts.Program) => ({ ...options, project: null, projectService: false, programs: [only] });
  const checkerText = checkerTextOf(typescript, fileName, code);
  if (checkerText.text === code) return parseWithLazy(code, base, withProgram(program));

  // The compiler options decide which globals there are, and what JSX refers to.
  const untyped: Parser = {
    parseForESLint: (text) =>
      base.parseForESLint(text, withProgram(programOfOneFile(typescript, fileName, text, program))),
  };
  return parseWithLazy(code, untyped, options, (result) => {
    const checked = base.parseForESLint(checkerText.text, { ...withProgram(program), allowInvalidAST: true });
    linkTrees(result.ast, checked, checkerText);
    result.services = checked.services;
  });
}

function programOfOneFile(typescript: typeof ts, fileName: string, text: string, like: ts.Program): ts.Program {
  const options = { ...like.getCompilerOptions(), noLib: true, noResolve: true, types: [] };
  const file = typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest);
  const host = { ...typescript.createCompilerHost(options), getSourceFile: () => file };
  return typescript.createProgram([fileName], options, host);
}
