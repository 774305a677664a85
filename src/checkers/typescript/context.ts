// Tells, from syntax alone, whether the place where an object literal stands expects a type of it.

import type * as ts from "typescript";
import { hasTag, isJavaScript, type Syntax } from "./tree.js";

export interface Context {
  /**
   * - `declared`: a type is written down, as in `const shape: Shape = { … }`;
   * - `possible`: only the checker knows, as in `draw({ … })`, where `draw` may be generic;
   * - `none`: as in `const shape = { … }`.
   */
  type: "declared" | "possible" | "none";
  /** Under `as const`. */
  isConst: boolean;
}

export function contextOf(syntax: Syntax, literal: ts.Node): Context {
  const { SyntaxKind } = syntax;
  const inJavaScript = isJavaScript(literal.getSourceFile().fileName);

  const isConstAssertion = (node: ts.Node): boolean =>
    syntax.isAsExpression(node) ? node.type.getText() === "const" : hasTag(node, /@type\s*\{const\}/);

  /** A JSDoc comment stands before the whole statement. */
  function isAnnotated(node: ts.Node & { type?: ts.Node }): boolean {
    const host = syntax.isVariableDeclaration(node) ? node.parent.parent : node;
    return node.type !== undefined || hasTag(host, /@(?:type|satisfies|returns?)\b/);
  }

  function ofResult(owner: ts.Node): Context["type"] {
    if (isAnnotated(owner)) return "declared";
    if (syntax.isArrowFunction(owner) || syntax.isFunctionExpression(owner)) return ofValue(owner);
    return syntax.isObjectLiteralExpression(owner.parent) ? ofValue(owner.parent) : "none";
  }

  function ofValue({ parent }: ts.Node): Context["type"] {
    if (isConstAssertion(parent)) return ofValue(parent);
    switch (parent.kind) {
      case SyntaxKind.ParenthesizedExpression:
      case SyntaxKind.PropertyAssignment:
        return isAnnotated(parent) ? "declared" : ofValue(parent);
      case SyntaxKind.ArrayLiteralExpression:
      case SyntaxKind.ObjectLiteralExpression:
      case SyntaxKind.ConditionalExpression:
        return ofValue(parent);
      case SyntaxKind.BinaryExpression:
        if ((parent as ts.BinaryExpression).operatorToken.kind !== SyntaxKind.EqualsToken) return ofValue(parent);
        // In JavaScript an assignment may be the declaration.
        return inJavaScript && !isAnnotated(parent) ? "possible" : "declared";
      case SyntaxKind.AsExpression:
      case SyntaxKind.TypeAssertionExpression:
      case SyntaxKind.SatisfiesExpression:
        return "declared";
      case SyntaxKind.VariableDeclaration:
      case SyntaxKind.PropertyDeclaration:
      case SyntaxKind.Parameter:
      case SyntaxKind.ExportAssignment:
        return isAnnotated(parent) ? "declared" : "none";
      case SyntaxKind.ArrowFunction:
        return ofResult(parent);
      case SyntaxKind.ReturnStatement: {
        let owner = parent;
        while (owner.parent && !("parameters" in owner && owner.parameters)) owner = owner.parent;
        return owner.parent ? ofResult(owner) : "none";
      }
      case SyntaxKind.CallExpression:
      case SyntaxKind.NewExpression:
        return (parent as ts.CallExpression).typeArguments ? "declared" : "possible";
      default:
        return "possible";
    }
  }

  function isConst({ parent }: ts.Node): boolean {
    const inherits =
      syntax.isParenthesizedExpression(parent) ||
      syntax.isArrayLiteralExpression(parent) ||
      syntax.isObjectLiteralExpression(parent) ||
      syntax.isPropertyAssignment(parent);
    return isConstAssertion(parent) || (inherits && isConst(parent));
  }

  return { type: ofValue(literal), isConst: isConst(literal) };
}
