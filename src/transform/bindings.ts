// Names through which a lowered class reaches itself and its computed keys.

import type { NodePath, types as t } from "@babel/core";
import { isTransparentWrapper, knownKey } from "./member.js";
import type { Output, VariableOwner } from "./output.js";
import { isInLoop } from "./wrappers.js";

/**
 * Makes sure that the class has a name of its own, the one binding that is fresh for each
 * evaluation. `namedClass` is its static `this`, with the `name` that it would have inferred.
 */
export function bindClassName(
  output: Output,
  path: NodePath<t.Class>,
  wrapper: t.Function | undefined,
): { className: string; namedClass: t.Expression } {
  const { t } = output;
  const { node } = path;
  const isDecorated = Boolean(node.decorators?.length);
  // TypeScript's decorators rebind the name to whatever they return. In a loop, a variable would be shared.
  if ((node.id || path.isClassDeclaration()) && isDecorated && (wrapper || !isInLoop(path))) {
    const className = output.uniqueName(node.id?.name ?? "Class");
    output.declareVariable(className, wrapper ?? variableOwnerOf(path));
    return { className, namedClass: t.assignmentExpression("=", t.identifier(className), t.thisExpression()) };
  }

  const name = node.id ? t.stringLiteral(node.id.name) : inferredName(output, path);
  const isOwnName = t.isStringLiteral(name) && (node.id || canBeCalled(output, node, name.value));
  node.id ??= t.identifier(isOwnName ? name.value : output.uniqueName("Class"));
  const needsNaming = !isOwnName || (output.requests.statesNames && !isDecorated);
  const namedClass = needsNaming ? output.pureCall("nameFunction", t.thisExpression(), name) : t.thisExpression();
  return { className: node.id.name, namedClass };
}

/** The function or namespace whose body holds `path`. A variable declared there is fresh for each call. */
export function variableOwnerOf(path: NodePath): VariableOwner {
  const hasVariables = (owner: NodePath | null): boolean =>
    !!owner && (owner.isFunction() || owner.isTSModuleDeclaration());
  return path.find(({ key, parentPath }) => key === "body" && hasVariables(parentPath))?.parent as VariableOwner;
}

/** Stores a computed key, as it is evaluated, in a variable of `owner`. Returns a builder for later uses. */
export function memoizeKey(output: Output, owner: VariableOwner, member: { key: t.Node }): () => t.Identifier {
  const { t } = output;
  const name = output.uniqueName("key");
  output.declareVariable(name, owner);
  member.key = t.assignmentExpression("=", t.identifier(name), output.pureCall("toKey", member.key as t.Expression));
  return () => t.identifier(name);
}

function inferredName(output: Output, path: NodePath): t.Expression {
  const { t } = output;
  const { parent, parentPath, key } = path;
  const nameOf = (target: t.Node): t.Expression => t.stringLiteral(t.isIdentifier(target) ? target.name : "");

  if (parentPath && isTransparentWrapper(parent)) return inferredName(output, parentPath);
  if (t.isExportDefaultDeclaration(parent)) return t.stringLiteral("default");
  if (t.isVariableDeclarator(parent)) return nameOf(parent.id);
  if (t.isAssignmentPattern(parent) && key === "right") return nameOf(parent.left);
  if (t.isAssignmentExpression(parent) && key === "right" && ["=", "||=", "&&=", "??="].includes(parent.operator))
    return nameOf(parent.left);
  if (t.isProperty(parent) && key === "value") {
    const name = knownKey(parent);
    if (name === undefined) return memoizeKey(output, variableOwnerOf(path), parent)();
    const setsPrototype = t.isObjectProperty(parent, { computed: false }) && name === "__proto__";
    return t.stringLiteral(setsPrototype ? "" : name);
  }
  return t.stringLiteral("");
}

/** Whether the class can take `name` as its own, without capturing a use of an outer variable. */
function canBeCalled({ t }: Output, node: t.Class, name: string): boolean {
  let isFree = t.isValidIdentifier(name) && name !== "eval" && name !== "arguments";
  t.traverseFast(node, (child) => {
    if ((child.type === "Identifier" || child.type === "JSXIdentifier") && child.name === name) isFree = false;
  });
  return isFree;
}
