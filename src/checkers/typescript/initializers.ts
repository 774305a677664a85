// What the initializers of one file's object literals depend on.

import type * as ts from "typescript";
import { contains, isClass, type Member, type Syntax } from "./tree.js";

export class Initializers {
  #inferred: Map<string, ts.Node[]> | undefined;
  readonly #names = new Map<ts.Node, Set<string>>();

  constructor(
    private readonly syntax: Syntax,
    private readonly root: ts.SourceFile,
    private readonly lazyMembers: ReadonlyMap<ts.Node, unknown>,
  ) {}

  /** Whether `this` or `super` in the expression means the object. */
  usesReceiver(node: ts.Node): boolean {
    const { syntax } = this;
    if (node.kind === syntax.SyntaxKind.ThisKeyword || node.kind === syntax.SyntaxKind.SuperKeyword) return true;
    if (syntax.isIdentifier(node)) return node.text === "this";
    if (syntax.isFunctionExpression(node) || syntax.isFunctionDeclaration(node)) return false;
    if (this.#hasOwnReceiver(node)) {
      const { name } = node as Partial<Member>;
      return name !== undefined && syntax.isComputedPropertyName(name) && this.usesReceiver(name);
    }
    return node.forEachChild((child) => this.usesReceiver(child)) ?? false;
  }

  /**
   * The parts of an expression that read a variable as it is evaluated. The literals around them
   * mean the same whenever they run.
   */
  reads(node: ts.Expression): ts.Expression[] {
    const { syntax } = this;
    const { SyntaxKind } = syntax;
    switch (node.kind) {
      case SyntaxKind.StringLiteral:
      case SyntaxKind.NoSubstitutionTemplateLiteral:
      case SyntaxKind.NumericLiteral:
      case SyntaxKind.BigIntLiteral:
      case SyntaxKind.TrueKeyword:
      case SyntaxKind.FalseKeyword:
      case SyntaxKind.NullKeyword:
      case SyntaxKind.ArrowFunction:
      case SyntaxKind.FunctionExpression:
        return [];
      case SyntaxKind.ParenthesizedExpression:
      case SyntaxKind.AsExpression:
      case SyntaxKind.SatisfiesExpression:
      case SyntaxKind.SpreadElement:
        return this.reads((node as ts.ParenthesizedExpression).expression);
    }
    if (syntax.isPrefixUnaryExpression(node) && this.reads(node.operand).length === 0) return [];
    if (syntax.isArrayLiteralExpression(node)) return node.elements.flatMap((element) => this.reads(element));
    // A computed key is a read too, but wrapped alone it would no longer name its property.
    const isComputed = ({ name }: ts.ObjectLiteralElementLike): boolean =>
      !!name && syntax.isComputedPropertyName(name);
    if (syntax.isObjectLiteralExpression(node) && !node.properties.some(isComputed)) {
      const eager = node.properties.filter((property) => !this.#hasOwnReceiver(property));
      if (eager.every(syntax.isPropertyAssignment)) return eager.flatMap(({ initializer }) => this.reads(initializer));
    }
    // An empty node is a hole in an array, or has yet to be typed.
    return node.pos === node.end ? [] : [node];
  }

  /** Whether the expression leads, going by names, back to a declaration that takes its type from it. */
  isRecursive(node: ts.Expression): boolean {
    const reached = new Set(this.#namesIn(node));
    for (const name of reached) {
      for (const declaration of this.#inferredDeclarations().get(name) ?? []) {
        if (contains(declaration, node.pos)) return true;
        for (const next of this.#namesIn(declaration)) reached.add(next);
      }
    }
    return false;
  }

  #hasOwnReceiver(node: ts.Node): boolean {
    const { syntax } = this;
    if (isClass(syntax, node.parent)) return !syntax.isHeritageClause(node);
    return (
      this.lazyMembers.has(node) ||
      syntax.isMethodDeclaration(node) ||
      syntax.isGetAccessorDeclaration(node) ||
      syntax.isSetAccessorDeclaration(node)
    );
  }

  /** The variables and functions that have no annotation, by name. */
  #inferredDeclarations(): Map<string, ts.Node[]> {
    if (this.#inferred) return this.#inferred;
    const { syntax } = this;
    const inferred = (this.#inferred = new Map<string, ts.Node[]>());
    const visit = (node: ts.Node): void => {
      if ((syntax.isVariableDeclaration(node) || syntax.isFunctionDeclaration(node)) && node.name && !node.type) {
        const name = node.name.getText();
        inferred.set(name, [...(inferred.get(name) ?? []), node]);
      }
      node.forEachChild(visit);
    };
    visit(this.root);
    return inferred;
  }

  /** The variables that a node mentions. */
  #namesIn(root: ts.Node): Set<string> {
    const known = this.#names.get(root);
    if (known) return known;
    const { syntax } = this;
    const names = new Set<string>();
    const visit = (node: ts.Node): void => {
      if (!syntax.isIdentifier(node)) return node.forEachChild(visit);
      const isLabel = (node.parent as ts.NamedDeclaration).name === node;
      if (!isLabel || syntax.isShorthandPropertyAssignment(node.parent)) names.add(node.text);
    };
    visit(root);
    this.#names.set(root, names);
    return names;
  }
}
