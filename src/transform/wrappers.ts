// Gives a class a function of its own, which is called at once:
//
//   let A = (() => class A { … })();
//
// At the top level, that lets bundlers drop it. In a loop, it is for compilers that turn private members
// into variables: all the classes of the loop would share those, and so would share their lazy members.

import type { NodePath, types as t } from "@babel/core";
import { hasDecorators, isDroppable, pureAt } from "./droppable.js";
import { awaitsOrYields } from "./member.js";
import type { Output } from "./output.js";

export interface Wrapper {
  /** Its body is filled in last. */
  arrow: t.ArrowFunctionExpression;
  isPure: boolean;
}

export function wrapperFor(output: Output, path: NodePath<t.Class>): Wrapper | undefined {
  const { t } = output;
  const isPure = isDroppable(output, path);
  const needsOwnVariables = isInLoop(path) && !awaitsOrYields(output, path.node);
  if (isPure || needsOwnVariables) return { arrow: t.arrowFunctionExpression([], t.blockStatement([])), isPure };
}

export function isInLoop(path: NodePath): boolean {
  return Boolean(path.findParent((parent) => parent.isLoop() || parent.isFunction())?.isLoop());
}

/** Puts the class, which has a name by now, into `wrapper`. `declaredName` is the name that the user gave it. */
export function wrapClass(
  output: Output,
  path: NodePath<t.Class>,
  { arrow, isPure }: Wrapper,
  declaredName: string | undefined,
): void {
  const { t } = output;
  const { node, parent } = path;
  const isDeclaration = t.isClassDeclaration(node) && declaredName !== undefined;
  const id = (): t.Identifier => t.identifier((node.id as t.Identifier).name);

  const bareCall = t.callExpression(arrow, []);
  const call = isPure ? pureAt(output, path, bareCall) : bareCall;
  const replacement = isDeclaration ? t.variableDeclaration("let", [t.variableDeclarator(id(), call)]) : call;
  t.inheritsComments(replacement, node);
  t.removeComments(node);
  // `experimentalDecorators` takes decorators only in a declaration.
  if (!hasDecorators(output, node)) node.type = canBeExpression(output, node) ? "ClassExpression" : "ClassDeclaration";
  arrow.body = t.isClassExpression(node) ? node : t.blockStatement([node, t.returnStatement(id())]);

  // Older releases of Babel 7 keep what they know of an inner scope, and would take the variable for a duplicate.
  if (isDeclaration && !isPure) path.parentPath.scope.removeOwnBinding(declaredName);

  if (isDeclaration && t.isExportDefaultDeclaration(parent)) {
    const exported = t.exportNamedDeclaration(null, [t.exportSpecifier(id(), t.identifier("default"))]);
    output.replace(path.parentPath, t.inheritsComments(replacement, parent));
    output.declare(exported);
  } else {
    output.replace(path, replacement);
  }
}

/** Babel 8 fails on `#field in` in a class expression, for targets that have private fields but not that test. */
function canBeExpression({ t }: Output, node: t.Class): boolean {
  let testsField = false;
  t.traverseFast(node, (child) => {
    if (t.isBinaryExpression(child) && t.isPrivateName(child.left)) testsField = true;
  });
  return !testsField && !("abstract" in node && node.abstract);
}
