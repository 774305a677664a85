// Bundlers keep any class that has a static field such as a lazy member's record, above all once
// that field is compiled down. So a top-level class with no effects of its own moves into a pure call:
//
//   let A = /*#__PURE__*/ (() => { class A { … } return A; })();

import type { NodePath, types as t } from "@babel/core";
import { isLazy, isTransparentWrapper } from "./member.js";
import type { Output } from "./output.js";

export function isDroppable(output: Output, path: NodePath<t.Class>): boolean {
  const { t } = output;
  const { node, parentPath, scope } = path;
  const holder = parentPath.isExportDeclaration() ? parentPath.parentPath : parentPath;
  if (path.isClassDeclaration() ? !holder.isProgram() : path.getFunctionParent()) return false;
  // A namespace can merge with a class, but not with a variable.
  if (node.id && output.typeScriptNames.has(node.id.name)) return false;

  function isPure(code: t.Node | null | undefined): boolean {
    if (!code || t.isIdentifier(code) || scope.isPure(code)) return true;
    if (isTransparentWrapper(code)) return isPure(code.expression);
    if (t.isMemberExpression(code)) return isPure(code.object) && isPure(code.property);
    if (!t.isCallExpression(code) && !t.isNewExpression(code)) return false;
    const isAnnotated = code.leadingComments?.some(({ value }) => /[#@]__PURE__/.test(value));
    const isEmptyCollection = t.isIdentifier(code.callee) && /^(?:Weak)?(?:Map|Set)$/.test(code.callee.name);
    return isAnnotated ? code.arguments.every(isPure) : isEmptyCollection && code.arguments.length === 0;
  }

  let isDecorated = false;
  t.traverseFast(node, (child) => {
    if (t.isDecorator(child)) isDecorated = true;
  });
  return (
    !isDecorated &&
    isPure(node.superClass) &&
    node.body.body.every((element) => {
      if (t.isStaticBlock(element)) return false;
      if ("computed" in element && element.computed && !isPure(element.key)) return false;
      return !("value" in element) || !element.static || isLazy(element) || isPure(element.value);
    })
  );
}

/** Puts the class, which has a name by now, into `wrapper`. `declaredName` is the name that the user gave it. */
export function wrapClass(
  output: Output,
  path: NodePath<t.Class>,
  wrapper: t.ArrowFunctionExpression,
  declaredName: string | undefined,
): void {
  const { t } = output;
  const { node, parent } = path;
  const isDeclaration = t.isClassDeclaration(node) && declaredName !== undefined;
  const id = (): t.Identifier => t.identifier((node.id as t.Identifier).name);

  const call = output.pure(t.callExpression(wrapper, []));
  const replacement = isDeclaration ? t.variableDeclaration("let", [t.variableDeclarator(id(), call)]) : call;
  t.inheritsComments(replacement, node);
  node.type = "ClassDeclaration";
  wrapper.body = t.blockStatement([t.removeComments(node) as t.ClassDeclaration, t.returnStatement(id())]);

  if (isDeclaration && t.isExportDefaultDeclaration(parent)) {
    const exported = t.exportNamedDeclaration(null, [t.exportSpecifier(id(), t.identifier("default"))]);
    output.replace(path.parentPath, t.inheritsComments(replacement, parent));
    output.declare(exported);
  } else {
    output.replace(path, replacement);
  }
}
