// Lets bundlers drop what is unused.
//
// They keep any class that has a static field such as a lazy member's record, above all once
// that field is compiled down. So a top-level class with no effects of its own moves into a pure call.

import type { NodePath, types as t } from "@babel/core";
import { isLazy, isTransparentWrapper } from "./member.js";
import type { Output } from "./output.js";

/**
 * Marks a call that replaces `path`. It stays bare where its result is read on the spot: bundlers would drop
 * that read too, and in `{ … }.run()` they take the mark for that of `run()`.
 */
export function pureAt(output: Output, path: NodePath, call: t.CallExpression): t.CallExpression {
  const { key, parent } = path.find(({ parent }) => !isTransparentWrapper(parent)) ?? path;
  const isDestructured = parent.type === "VariableDeclarator" && parent.id.type === "ObjectPattern";
  return key === "object" || isDestructured || parent.type === "SpreadElement" ? call : output.pure(call);
}

/** Whether making the literal, with its lazy members left out, does nothing that a program could notice. */
export function isPureLiteral(output: Output, path: NodePath<t.ObjectExpression>): boolean {
  const { isPure, isName } = purityIn(output, path);
  return path.node.properties.every((member) => (isLazy(member) ? isName(member.key) : isPure(member)));
}

export function isDroppable(output: Output, path: NodePath<t.Class>): boolean {
  const { t } = output;
  const { node, parentPath } = path;
  const holder = parentPath.isExportDeclaration() ? parentPath.parentPath : parentPath;
  if (path.isClassDeclaration() ? !holder.isProgram() : path.getFunctionParent()) return false;
  // A namespace can merge with a class, but not with a variable.
  if (output.requests.keepsClasses || (node.id && output.typeScriptNames.has(node.id.name))) return false;

  const { isPure, isName } = purityIn(output, path);
  return (
    !hasDecorators(output, node) &&
    isName(node.superClass) &&
    node.body.body.every((element) => {
      if (t.isStaticBlock(element)) return false;
      if ("computed" in element && element.computed && !isName(element.key)) return false;
      return !("value" in element) || !element.static || isLazy(element) || isPure(element.value);
    })
  );
}

export function hasDecorators({ t }: Output, node: t.Class): boolean {
  let found = false;
  t.traverseFast(node, (child) => {
    if (t.isDecorator(child)) found = true;
  });
  return found;
}

type Test = (code: t.Node | null | undefined) => boolean;

function purityIn({ t }: Output, { scope }: NodePath): { isPure: Test; isName: Test } {
  const isGlobal = (code: t.Node, name = /./): boolean =>
    t.isIdentifier(code) && name.test(code.name) && !scope.getBinding(code.name);

  function isPure(code: t.Node | null | undefined): boolean {
    if (!code || t.isIdentifier(code) || scope.isPure(code)) return true;
    if (isTransparentWrapper(code)) return isPure(code.expression);
    // Any other object may have a getter, such as a lazy member's.
    if (t.isMemberExpression(code)) return isGlobal(code.object) && isPure(code.property);
    if (t.isArrayExpression(code)) return code.elements.every(isPure);
    if (t.isObjectExpression(code)) return code.properties.every(isPure);
    if (t.isObjectProperty(code)) return isPure(code.key) && isPure(code.value);
    if (t.isConditionalExpression(code)) return [code.test, code.consequent, code.alternate].every(isPure);
    if (!t.isCallExpression(code) && !t.isNewExpression(code)) return false;
    const { callee, arguments: args } = code;
    if (code.leadingComments?.some(({ value }) => /[#@]__PURE__/.test(value)))
      return isName(callee) && args.every(isPure);
    const takesData = args.every((arg) => (t.isLiteral(arg) || t.isArrayExpression(arg)) && isPure(arg));
    return takesData && isGlobal(callee, /^(?:Symbol|(?:Weak)?(?:Map|Set))$/);
  }

  /** Also takes a path such as `library.Base`. */
  function isName(code: t.Node | null | undefined): boolean {
    return t.isMemberExpression(code) ? isName(code.object) && isPure(code.property) : isPure(code);
  }

  return { isPure, isName };
}
