// The stock parsers. Each is the copy that the user's ESLint would run without this package.

import { isTypeScript } from "../../host/files.js";
import { requirePeer, resolvePeer, tryResolve } from "../../host/requirePeer.js";
import type { Node, Parser, ParseResult, ParserOptions, ScopeManager } from "./types.js";

interface Espree {
  parse(code: string, options: ParserOptions): ParseResult["ast"];
  latestEcmaVersion: number;
  VisitorKeys: ParseResult["visitorKeys"];
}

interface ESLintScope {
  analyze(ast: Node, options: object): ScopeManager;
}

export function baseParserFor(baseParser: Parser | undefined, filePath = ""): Parser {
  if (baseParser) {
    if (typeof baseParser.parseForESLint === "function") return baseParser;
    throw new Error("`parserOptions.baseParser` must be an imported parser with a `parseForESLint` method.");
  }
  return isTypeScript(filePath) ? typescriptParser() : espreeParser();
}

const TYPESCRIPT_PACKAGES = "typescript-eslint typescript@6";

export function typescriptParserPath(): string {
  // With pnpm, the parser is only in reach of the package that the user has installed.
  return resolvePeer("@typescript-eslint/parser", TYPESCRIPT_PACKAGES, tryResolve("typescript-eslint"));
}

export function typescriptParser(): Parser {
  return requirePeer(typescriptParserPath(), TYPESCRIPT_PACKAGES);
}

let espree: Parser | undefined;

/** ESLint's default parser, with the scope analysis that ESLint would run after it. */
function espreeParser(): Parser {
  if (espree) return espree;
  const eslint = resolvePeer("eslint", "eslint");
  const { parse, latestEcmaVersion, VisitorKeys } = requirePeer<Espree>("espree", "eslint", eslint);
  const { analyze } = requirePeer<ESLintScope>("eslint-scope", "eslint", eslint);

  function parseForESLint(code: string, options: ParserOptions): ParseResult {
    const { ecmaVersion, sourceType, ecmaFeatures = {} } = options;
    const globalReturn = ecmaFeatures.globalReturn && sourceType !== "module";
    const ast = parse(code, { ...options, ecmaFeatures: { ...ecmaFeatures, globalReturn } });
    const scopeManager = analyze(ast, {
      ignoreEval: true,
      nodejsScope: globalReturn,
      impliedStrict: ecmaFeatures.impliedStrict,
      jsx: ecmaFeatures.jsx,
      ecmaVersion: typeof ecmaVersion === "number" ? ecmaVersion : latestEcmaVersion,
      sourceType,
      childVisitorKeys: VisitorKeys,
      fallback: "iteration",
    });
    return { ast, scopeManager, visitorKeys: VisitorKeys };
  }
  return (espree = { parseForESLint });
}
