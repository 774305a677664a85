// Removes the backing fields and variables of a file's converted getters. Several may share a statement.
// The import of a `--via` function goes the same way, once nothing calls it.

import type { types as t } from "@babel/core";
import { matchAt, startsLine, type Range } from "../edits.js";
import type { Candidate, Declaration } from "./candidate.js";
import { DIRECTIVE, type Editor } from "./editor.js";
import { dottedName, memoize, rangeOf } from "../nodes.js";

/** A comment that starts or ends a stretch of code. */
const SPANS = /#(?:end)?region|lint[-:](?:dis|en)able(?!-)|ignore[- ](?:start|end|stop)/;
/** Above a variable, a tag is for the file, as `@license` and `@jsx` are, unless it is one of these. */
const OF_VARIABLE = /@(?:type|internal|private|deprecated)\b/;
/** These tags are not true of the getter, whose value is cast to the type instead. */
const ONLY_TAGS = /^\/\*\*(?:[\s*]*@(?:type\s*\{(?:["']@|[^@])*\}|private|protected|internal))+[\s*]*\/$/;
const TAGGED = /@|^\/[/*]!|^\/\/\//;

export function removeDeclarations(editor: Editor, candidates: readonly Candidate[]): void {
  const imports = unusedImports(candidates);
  const removed = new Set(
    [...imports, ...candidates.flatMap(({ declarations }) => declarations)].map(({ node }) => node),
  );
  const lastKeptIn = memoize((siblings: readonly t.Node[]) => siblings.findLastIndex((node) => !removed.has(node)));

  function remove({ node, siblings, statement }: Declaration, getter?: t.Node, isHeader = false): void {
    const index = siblings.indexOf(node);
    const range = rangeOf(node);
    for (const comment of editor.commentsIn(range)) if (ONLY_TAGS.test(editor.slice(comment))) editor.take(comment);
    if (statement && lastKeptIn(siblings) < 0) {
      const whole = { node: statement.node, siblings: statement.container as t.Node[] };
      if (index === 0) remove(whole, getter, statement.parent.type === "Program" && statement.key === 0);
      return;
    }
    if (statement && index > lastKeptIn(siblings)) {
      const comma = editor.skipTrivia(rangeOf(siblings[index - 1]).end);
      // After a default import, the braces go with their last name.
      const isAfterDefault =
        siblings[lastKeptIn(siblings)].type === "ImportDefaultSpecifier" && node.type === "ImportSpecifier";
      const end = isAfterDefault && node === siblings.at(-1) ? editor.text.indexOf("}", range.end) + 1 : range.end;
      return editor.cut({ start: comma, end });
    }

    const next = editor.skipTrivia(range.end);
    if (statement || node.type === "ObjectProperty") {
      if (editor.text[next] === ",") range.end = next + 1;
    } else {
      // A semicolon that leads the next line is that line's.
      range.end = range.start + editor.slice(range).replace(/\s*[\r\n]\s*;$/, "").length;
      const isOpen = index > 0 && editor.text[rangeOf(siblings[index - 1]).end - 1] !== ";";
      if (isOpen && range.end === node.end && /[([`+\-*/<]/.test(editor.text.charAt(next))) editor.insert(next, ";");
    }
    editor.cut(getter ? moveComments(editor, commentsAbout(editor, node, isHeader), range, getter) : range);
  }

  for (const { declarations, getter } of candidates)
    for (const declaration of declarations) remove(declaration, getter.node);
  const needsLoading = candidates.some(({ via }) => via?.needsLoading);
  for (const declaration of imports) {
    const isLastUse = declaration.node.type === "VariableDeclarator" || lastKeptIn(declaration.siblings) < 0;
    if (needsLoading && isLastUse) keepLoading(editor, declaration);
    else remove(declaration);
  }
}

/** Leaves `import "./util"` or `require("./util")`, for what the module does when it loads. */
function keepLoading(editor: Editor, { node, siblings, statement }: Declaration): void {
  const whole = statement!.node;
  const { start } = rangeOf(whole);
  if (whole.type === "ImportDeclaration" && node === siblings[0])
    editor.replace({ start, end: rangeOf(whole.source).start }, "import ");
  if (node.type === "VariableDeclarator" && siblings.length === 1)
    editor.replace({ start, end: rangeOf(node.init!).start });
}

/** The names, from `import`, `require` or a pattern, that only the calls which go have used. */
function unusedImports(candidates: readonly Candidate[]): Declaration[] {
  const scaffolding = new Set(candidates.flatMap((candidate) => [...candidate.scaffolding()]));
  const bindings = candidates.flatMap(
    ({ via, getter }) => (via && getter.scope.getBinding(dottedName(via.call.callee).split(".")[0])) ?? [],
  );
  return [...new Set(bindings)].flatMap(
    ({ path: { node, parent, parentPath }, identifier, referencePaths }): Declaration[] => {
      if (!parentPath?.inList || !referencePaths.every((reference) => scaffolding.has(reference.node))) return [];
      if (parent.type === "ImportDeclaration") return [{ node, siblings: parent.specifiers, statement: parentPath }];
      if (node.type !== "VariableDeclarator" || parent.type !== "VariableDeclaration") return [];
      const names = node.id.type === "ObjectPattern" ? node.id.properties : [];
      const isRequire = node.init?.type === "CallExpression" && dottedName(node.init.callee) === "require";
      if (names.length < 2) return isRequire ? [{ node, siblings: parent.declarations, statement: parentPath }] : [];
      if (names.some(({ type }) => type === "RestElement")) return [];
      const own = names.filter((name) => "value" in name && name.value === identifier);
      return own.map((name) => ({ node: name, siblings: names, statement: parentPath }));
    },
  );
}

/** Of the comments above a declaration, those that are about it alone. */
function commentsAbout(editor: Editor, node: t.Node, isHeader: boolean): Range[] {
  const above = editor.commentsAbove(rangeOf(node).start);
  const isWider = (comment: string): boolean => {
    if (SPANS.test(comment)) return true;
    if (node.type !== "VariableDeclaration" || OF_VARIABLE.test(comment) || DIRECTIVE.test(comment)) return false;
    return isHeader || TAGGED.test(comment);
  };
  return above.slice(above.findLastIndex((comment) => isWider(editor.slice(comment))) + 1);
}

/** The comments `above`, and one at the end of the line, would seem to be about a neighbour. They go to the getter. */
function moveComments(editor: Editor, above: readonly Range[], range: Range, getter: t.Node): Range {
  const { text } = editor;
  const trailing = startsLine(text, above[0]?.start ?? range.start)
    ? matchAt(/[ \t]*(?:\/\/.*|\/\*.*\*\/(?=[ \t]*[\r\n]))/y, text, range.end)
    : "";
  const comments = [...above.map((comment) => editor.slice(comment)), trailing.trim()].filter(Boolean);
  if (comments.length === 0 || editor.commentsIn(range).length > 0) return range;

  const { start } = rangeOf(getter);
  editor.insertComments(
    editor.commentsAbove(start)[0]?.start ?? start,
    // A doc comment's tags, such as `@private` or `@type`, are not true of the getter.
    comments
      .filter((comment) => !DIRECTIVE.test(comment) && !ONLY_TAGS.test(comment))
      .map((comment) => comment.replace(/^\/\*\*(?=[^]*@)/, "/*")),
  );
  editor.remove({ start: above[0]?.start ?? range.start, end: range.end + trailing.length });
  return { start: range.start, end: range.start };
}
