// Removes the backing fields and variables of a file's converted getters. Several may share a statement.

import type { types as t } from "@babel/core";
import { matchAt, startsLine, type Range } from "../edits.js";
import type { Candidate, Declaration } from "./candidate.js";
import { DIRECTIVE, type Editor } from "./editor.js";
import { memoize, rangeOf } from "../nodes.js";

/** A comment that starts or ends a stretch of code. */
const SPANS = /#(?:end)?region|lint[-:](?:dis|en)able(?!-)|ignore[- ](?:start|end|stop)/;
/** Above a variable, a tag is for the file, as `@license` and `@jsx` are, unless it is one of these. */
const OF_VARIABLE = /@(?:type|internal|private|deprecated)\b/;
const TAGGED = /@|^\/[/*]!|^\/\/\//;

const positionsIn = memoize((siblings: readonly t.Node[]) => new Map(siblings.map((node, index) => [node, index])));

export function removeDeclarations(editor: Editor, candidates: readonly Candidate[]): void {
  const removed = new Set(candidates.flatMap(({ declarations }) => declarations.map(({ node }) => node)));
  const lastKeptIn = memoize((siblings: readonly t.Node[]) => siblings.findLastIndex((node) => !removed.has(node)));

  function remove({ node, siblings, statement }: Declaration, getter: t.Node, isTopLevel = false): void {
    const index = positionsIn(siblings).get(node) as number;
    const range = rangeOf(node);
    if (statement && lastKeptIn(siblings) < 0) {
      if (index === 0)
        remove(
          { node: statement.node, siblings: statement.container as t.Node[] },
          getter,
          statement.parentPath.isProgram(),
        );
      return;
    }
    if (statement && index > lastKeptIn(siblings)) {
      const comma = editor.skipTrivia(rangeOf(siblings[index - 1]).end);
      return editor.cut({ start: comma, end: range.end });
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
    editor.cut(moveComments(editor, commentsAbout(editor, node, isTopLevel && index === 0), range, getter));
  }

  for (const { declarations, getter } of candidates)
    for (const declaration of declarations) remove(declaration, getter.node);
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
    comments.filter((comment) => !DIRECTIVE.test(comment)).map((comment) => comment.replace(/^\/\*\*(?=[^]*@)/, "/*")),
  );
  editor.remove({ start: above[0]?.start ?? range.start, end: range.end + trailing.length });
  return { start: range.start, end: range.start };
}
