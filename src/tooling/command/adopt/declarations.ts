// Removes the backing fields and variables of a file's converted getters. Several may share a statement.

import type { types as t } from "@babel/core";
import { matchAt, startsLine, type Range } from "../edits.js";
import type { Candidate, Declaration } from "./candidate.js";
import type { Editor } from "./editor.js";
import { memoize, rangeOf } from "../nodes.js";

const positionsIn = memoize((siblings: readonly t.Node[]) => new Map(siblings.map((node, index) => [node, index])));

export function removeDeclarations(editor: Editor, candidates: readonly Candidate[]): void {
  const removed = new Set(candidates.flatMap(({ declarations }) => declarations.map(({ node }) => node)));
  const lastKeptIn = memoize((siblings: readonly t.Node[]) => siblings.findLastIndex((node) => !removed.has(node)));

  function remove({ node, siblings, statement }: Declaration, getter: t.Node): void {
    const index = positionsIn(siblings).get(node) as number;
    const range = rangeOf(node);
    if (statement && lastKeptIn(siblings) < 0) {
      if (index === 0) remove({ node: statement.node, siblings: statement.container as t.Node[] }, getter);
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
    editor.cut(moveComments(editor, node, range, getter));
  }

  for (const { declarations, getter } of candidates)
    for (const declaration of declarations) remove(declaration, getter.node);
}

/** A doc comment, and one at the end of the line, would seem to be about a neighbour. They go to the getter. */
function moveComments(editor: Editor, node: t.Node, range: Range, getter: t.Node): Range {
  const { text } = editor;
  const doc = node.leadingComments?.at(-1);
  const isDoc =
    doc?.type === "CommentBlock" &&
    doc.value.startsWith("*") &&
    (doc.loc?.end.line ?? 0) >= (node.loc?.start.line ?? 0) - 1;
  const trailing = startsLine(text, range.start)
    ? matchAt(/[ \t]*(?:\/\/.*|\/\*.*\*\/(?=[ \t]*[\r\n]))/y, text, range.end)
    : "";
  // Its tags, such as `@private` or `@type`, are not true of the getter.
  const moved = [isDoc ? editor.slice(rangeOf(doc)).replace(/^\/\*\*(?=[^]*@)/, "/*") : "", trailing.trim()].filter(
    Boolean,
  );
  if (moved.length === 0 || editor.commentsIn(range).length > 0) return range;

  const own = getter.leadingComments?.find(({ start }) => startsLine(text, start as number));
  editor.insertComments(rangeOf(own ?? getter).start, moved);
  editor.remove({ start: isDoc ? rangeOf(doc).start : range.start, end: range.end + trailing.length });
  return { start: range.start, end: range.start };
}
