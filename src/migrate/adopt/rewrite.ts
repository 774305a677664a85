// Turns a getter into a lazy member, by editing its text.

import type { types as t } from "@babel/core";
import { matchAt, type Range } from "../edits.js";
import type { Candidate, Keep } from "./candidate.js";
import type { Editor } from "./editor.js";
import { isNeverEmpty } from "./emptiness.js";
import { contains, descendants, isNamed, rangeOf, returnsOf } from "../nodes.js";

/** Like a getter, `lazy key() { … }` is read-only. Only what could be assigned becomes `lazy key = …`. */
export function takesValueForm({ isWritable, statements, keeps, cuts, getter, kind, key }: Candidate): boolean {
  const remaining = statements.filter(({ node }) => !cuts.some((cut) => contains(cut, node)));
  return (
    isWritable &&
    getter.node.body.directives.length === 0 &&
    remaining.length === 1 &&
    remaining[0] === keeps[0].statement &&
    !(kind === "literal" && (getter.node.returnType || key === "__proto__")) &&
    !descendants(getter.node).some((node) => ["arguments", "await", "yield"].some((word) => isNamed(node, word)))
  );
}

export function rewrite(editor: Editor, candidate: Candidate): void {
  const { node } = candidate.getter;
  let keyword = rangeOf(node).start;
  while (!editor.text.startsWith("get", keyword))
    keyword = editor.skipTrivia(keyword + matchAt(/\w+/y, editor.text, keyword).length);
  // No line break may follow `lazy`, so that goes after any comment.
  const keyStart = editor.skipTrivia(keyword + "get".length);
  editor.replace({ start: keyword, end: keyword + matchAt(/get\s*/y, editor.text, keyword).length });
  editor.insert(keyStart, "lazy ");

  const parameters = editor.skipTrivia(rangeOf(node.key).end);
  const open = node.computed ? editor.skipTrivia(parameters + 1) : parameters;
  const close = editor.skipTrivia(open + 1) + 1;
  if (takesValueForm(candidate)) return writeValueForm(editor, candidate, { start: open, end: close });

  const cast = castOf(editor, candidate);
  const type = candidate.type?.map((alternative) => editor.slice(rangeOf(alternative))).join(" | ");
  if (type && !node.returnType && !cast.startsWith(" as "))
    editor.insert(close, candidate.hidesNull ? `: NonNullable<${type}>` : `: ${type}`);
  for (const keep of candidate.keeps) writeReturn(editor, keep, cast);
  cutFromBody(editor, candidate);
  if (candidate.unwrapped) {
    const { branch, to } = candidate.unwrapped;
    outdent(editor, branch, rangeOf(branch.type === "BlockStatement" ? branch.body[0] : branch).start, to);
  }
}

/** The `as T` or `!` around what the getter returns, which its value then needs. */
function castOf(editor: Editor, { getter, keeps }: Candidate): string {
  const cast = returnsOf(getter)
    .map(({ node }) => node.argument)
    .find(
      (result) =>
        /^TS(?:As|NonNull)Expression$/.test(result?.type ?? "") && !keeps.some(({ value }) => value === result),
    );
  if (cast?.type === "TSAsExpression") return ` as ${editor.slice(rangeOf(cast.typeAnnotation))}`;
  return cast && !keeps.every(({ value, statement }) => isNeverEmpty(value, statement, "nullish")) ? "!" : "";
}

/** A value, with the comments that lead it on its line: they may be a cast, or a hint to a bundler. */
function rangeOfValue(editor: Editor, { statement, value }: Keep): Range {
  const range = rangeOf(value);
  for (const comment of editor.commentsIn({ start: rangeOf(statement.node).start, end: range.start }).reverse())
    if (/^\/\*.*\*\/[ \t]*$/.test(editor.text.slice(comment.start, range.start))) range.start = comment.start;
  return range;
}

function writeReturn(editor: Editor, keep: Keep, cast: string): void {
  const { start, end } = rangeOf(keep.statement.node);
  const value = rangeOfValue(editor, keep);
  const head = { start, end: value.start };
  const tail = { start: value.end, end: editor.text[end - 1] === ";" ? end - 1 : end };
  for (const range of [head, tail]) {
    if (editor.commentsIn(range).length > 0) editor.cut(range);
    else editor.replace(range);
  }
  const isLoose =
    cast &&
    !/^(?:Identifier|\w+Literal|\w*(?:Call|Member|New|Object|Array|Parenthesized)Expression)$/.test(keep.value.type);
  editor.insert(value.start, isLoose ? "return (" : "return ");
  editor.insert(value.end, isLoose ? `)${cast}` : cast);
  outdent(editor, keep.value, value.start, keep.statement.node);
}

function cutFromBody(editor: Editor, { cuts }: Candidate): void {
  const joined: Range[] = [];
  for (const { start, end } of cuts.filter((cut) => cut.start < cut.end).sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && !editor.text.slice(last.end, start).trim()) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  for (const cut of joined) editor.cut(cut);
}

function writeValueForm(editor: Editor, { getter, keeps: [keep], kind }: Candidate, parentheses: Range): void {
  const { start, end } = rangeOf(getter.node);
  const value = rangeOfValue(editor, keep);
  const head = {
    start: getter.node.returnType ? rangeOf(getter.node.returnType).end : parentheses.end,
    end: value.start,
  };
  const tail = { start: value.end, end };
  const comments = [parentheses, head, tail].flatMap((range) => editor.commentsIn(range));
  editor.insertComments(
    start,
    comments.map((comment) => editor.slice(comment)),
  );
  editor.replace(parentheses);
  editor.replace(head, kind === "literal" ? ": " : " = ");
  editor.replace(tail, kind === "literal" ? "" : ";");
  outdent(editor, keep.value, rangeOf(keep.statement.node).start, getter.node);
}

/** Gives `node`, whose first line is indented as at `from`, the indentation of `to`, which holds it. */
function outdent(editor: Editor, node: t.Node, from: number, to: t.Node): void {
  const literals = [node, ...descendants(node)].filter(
    ({ type }) => type === "TemplateElement" || type === "StringLiteral",
  );
  editor.outdent({ start: rangeOf(to).start, end: rangeOf(node).end }, from, literals.map(rangeOf));
}
