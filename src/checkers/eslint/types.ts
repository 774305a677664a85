// The parts of ESLint's parser interface that this folder uses.
// https://eslint.org/docs/latest/extend/custom-parsers
// https://eslint.org/docs/latest/extend/scope-manager-interface

import type * as ts from "typescript";
import type { Position } from "../../syntax/tree.js";

export interface Token {
  type: string;
  range: [number, number];
  loc: { start: Position; end: Position };
  value?: unknown;
}

export interface Node extends Token {
  parent?: Node;
  key?: Node;
  value?: Node | null;
  kind?: string;
  method?: boolean;
  static?: boolean;
  async?: boolean;
  decorators?: Node[];
  lazy?: true;
}

export interface Reference {
  identifier: Node;
  from: Scope;
}

export interface Scope {
  type: string;
  block: Node;
  isStrict: boolean;
  upper: Scope | null;
  variableScope: Scope;
  childScopes: Scope[];
  functionExpressionScope: boolean;
  variables: unknown[];
  set: Map<string, unknown>;
  references: Reference[];
  through: Reference[];
}

export interface ScopeManager {
  scopes: Scope[];
  globalScope: Scope;
  acquire(node: Node, inner?: boolean): Scope | null;
}

export interface ParseResult {
  ast: Node & { tokens: Token[] };
  scopeManager: ScopeManager;
  visitorKeys: Record<string, readonly string[]>;
  /** typescript-eslint's. */
  services?: {
    esTreeNodeToTSNodeMap: WeakMap<Node, ts.Node>;
    tsNodeToESTreeNodeMap: WeakMap<ts.Node, Node>;
  };
}

export interface Parser {
  parseForESLint(code: string, options: ParserOptions): ParseResult;
}

export interface ParserOptions {
  /** The parser that reads the code once `lazy` is masked. It gets all the other options. */
  baseParser?: Parser;
  filePath?: string;
  ecmaVersion?: number | "latest";
  sourceType?: string;
  ecmaFeatures?: { globalReturn?: boolean; impliedStrict?: boolean; jsx?: boolean };
  // typescript-eslint's.
  project?: boolean | string | string[] | null;
  projectService?: boolean | object;
  programs?: unknown[] | null;
  tsconfigRootDir?: string;
  allowInvalidAST?: boolean;
}
