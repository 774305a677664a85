// TypeScript's syntax tree, as far as versions 5, 6 and 7 agree on it.

import type * as ts from "typescript";

/** What `typescript` exports up to version 6, and `typescript/ast` from version 7. */
export type Syntax = Pick<typeof ts, "SyntaxKind" | "NodeFlags" | Extract<keyof typeof ts, `is${string}`>>;

export interface Parser {
  syntax: Syntax;
  /** The nodes must know their parents. */
  parse(fileName: string, text: string): ts.SourceFile;
}

export type Member = (ts.ClassElement | ts.ObjectLiteralElement) & { name: ts.PropertyName };

export interface Span {
  start: number;
  end: number;
}

export function parserOf(typescript: typeof ts): Parser {
  return {
    syntax: typescript,
    parse: (fileName, text) => typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest, true),
  };
}

/** JavaScript or TypeScript. */
export function isScript(fileName: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(fileName);
}

/** The code that stands for a component has the component's name. This adds the extension of its language. */
export function scriptName(fileName: string, kind: ts.ScriptKind | undefined): string {
  const extension = kind && [".js", ".jsx", ".ts", ".tsx"][kind - 1];
  return extension && !isScript(fileName) ? fileName + extension : fileName;
}

export function isJavaScript(fileName: string): boolean {
  return /\.[cm]?jsx?$/.test(fileName);
}

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function contains({ pos, end }: ts.Node, offset: number): boolean {
  return pos <= offset && offset < end;
}

export function hasChild(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return node.forEachChild((child) => child.kind === kind) ?? false;
}

/** Whether a JSDoc tag stands before the node, in a file where it counts. */
export function hasTag(node: ts.Node, tag: RegExp): boolean {
  if (!isJavaScript(node.getSourceFile().fileName)) return false;
  return tag.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));
}

export function hasSyntaxError(syntax: Syntax, node: ts.Node): boolean {
  if (node.flags & syntax.NodeFlags.ThisNodeHasError) return true;
  return node.forEachChild((child) => hasSyntaxError(syntax, child)) ?? false;
}

/** The same for `key`, `"key"` and `[key]`. */
function keyText(syntax: Syntax, key: ts.Node): string {
  return (syntax.isComputedPropertyName(key) ? key.expression : key).getText().replace(/^["'`]|["'`]$/g, "");
}

/** The `this` of each `this.key` or `this["key"]` with which the constructor reaches a field. */
export function usesInConstructor(syntax: Syntax, field: ts.PropertyDeclaration): ts.Node[] {
  const key = keyText(syntax, field.name);
  const uses: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    node.forEachChild(visit);
    if (!syntax.isPropertyAccessExpression(node) && !syntax.isElementAccessExpression(node)) return;
    const name = syntax.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    const { expression } = node;
    if (expression.kind === syntax.SyntaxKind.ThisKeyword && keyText(syntax, name) === key) uses.push(expression);
  };
  field.parent.members.filter(syntax.isConstructorDeclaration).forEach(visit);
  return uses;
}

/** The innermost node at an offset. */
export function nodeAt(
  root: ts.Node,
  offset: number,
  forEachChild: typeof ts.forEachChild = (node, visit) => node.forEachChild(visit),
): ts.Node {
  const child = forEachChild(root, (node) => (contains(node, offset) ? node : undefined));
  return child ? nodeAt(child, offset, forEachChild) : root;
}

/** The member of an object literal or class whose key, or one of whose modifiers, is at an offset. */
export function memberAt(syntax: Syntax, root: ts.Node, offset: number): Member | undefined {
  const node = nodeAt(root, offset);
  return [node, node.parent].find(
    (owner): owner is Member =>
      isMember(syntax, owner) && owner.getStart() <= offset && offset <= owner.name.getStart(),
  );
}

function isMember(syntax: Syntax, node: ts.Node | undefined): node is Member {
  if (!node?.parent || !("name" in node && node.name)) return false;
  if (syntax.isObjectLiteralExpression(node.parent)) return true;
  return isClass(syntax, node.parent) && node.parent.members.some((member) => member === node);
}

export function isClass(syntax: Syntax, node: ts.Node): node is ts.ClassLikeDeclaration {
  return syntax.isClassDeclaration(node) || syntax.isClassExpression(node);
}
