// Marks each getter that has the directive, so that it is the node which the keyword would have given.
//
//   get total() { "use lazy"; return sum(this.items); }
//
//   lazy total() { return sum(this.items); }

import type { NodePath, types as t } from "@babel/core";
import { DIRECTIVE } from "../syntax/directive.js";
import { MISUSE } from "../syntax/source.js";
import { markAsLazy, type MemberNode } from "../syntax/tree.js";
import { getterProblem } from "../syntax/validate.js";
import { isLazy } from "./member.js";

type Getter = t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod;

const NOT_IN_GETTER =
  '"use lazy" can only stand in a getter. Write `get key() { "use lazy"; … }`, or remove it. ' +
  "If another compiler has made this function from a getter, run lazy-properties before that one.";

const NOT_FIRST = '"use lazy" must come first in its getter. Move it above all other statements, with no parentheses.';

/** Whether a node is the directive, or a statement that was meant as one. */
export function spellsDirective(node: t.Node): boolean {
  if (node.type === "Directive") return node.value.value === DIRECTIVE;
  if (node.type !== "ExpressionStatement") return false;
  // Prettier puts a string that is no directive in parentheses.
  let { expression } = node;
  while (expression.type === "ParenthesizedExpression") expression = expression.expression;
  return expression.type === "StringLiteral" && expression.value === DIRECTIVE;
}

export function markGettersWithDirective(program: NodePath<t.Program>): void {
  const getters = new Set<Getter>();
  program.traverse({
    Directive(path) {
      if (!spellsDirective(path.node)) return;
      const owner = path.parentPath.parent;
      if (!isGetter(owner)) throw errorAt(path, NOT_IN_GETTER);
      const problem = getterProblem(owner as MemberNode);
      if (problem) throw errorAt(path, problem);
      getters.add(owner);
    },
    ExpressionStatement(path) {
      if (!spellsDirective(path.node)) return;
      const owner = path.getFunctionParent();
      if (owner && isGetter(owner.node)) throw errorAt(path, NOT_FIRST);
    },
  });

  for (const getter of getters) {
    removeDirective(getter.body);
    getter.kind = "method";
    if (getter.type === "ObjectMethod") Object.assign(getter, { method: true });
    markAsLazy(getter as MemberNode);
  }
}

/** The keyword's getter form is a getter too, in which the directive says nothing new. */
function isGetter(node: t.Node): node is Getter {
  const isMethod = node.type === "ObjectMethod" || node.type === "ClassMethod" || node.type === "ClassPrivateMethod";
  return isMethod && (node.kind === "get" || isLazy(node));
}

function removeDirective(body: t.BlockStatement): void {
  const removed = body.directives.filter(spellsDirective);
  body.directives = body.directives.filter((directive) => !removed.includes(directive));

  // Its comments stay, at the top of the body. One that it shares with the next statement is printed once.
  const comments = removed.flatMap((node) => [...(node.leadingComments ?? []), ...(node.trailingComments ?? [])]);
  if (comments.length === 0) return;
  const first = body.directives.at(0) ?? body.body.at(0);
  if (first) first.leadingComments = [...new Set([...comments, ...(first.leadingComments ?? [])])];
  else body.innerComments = [...new Set(comments)];
}

/** Has the shape of the keyword's errors, so that hosts find its position in the same place. */
function errorAt(path: NodePath, message: string): Error {
  const { loc, start } = path.node;
  if (!loc) return new SyntaxError(message);
  const error = path.buildCodeFrameError(`${message} (${loc.start.line}:${loc.start.column})\n`);
  return Object.assign(error, { reasonCode: MISUSE, loc: loc.start, pos: start });
}
