// Turns a getter into a lazy member, by editing its text.

import type { types as t } from "@babel/core";
import { DIRECTIVE } from "../../syntax/directive.js";
import { matchAt, spaceBefore, startsLine, type Range } from "../edits.js";
import type { Candidate, Keep } from "./candidate.js";
import type { Editor } from "./editor.js";
import { isNeverEmpty } from "./emptiness.js";
import { contains, descendants, isNamed, isWrapper, rangeOf } from "../nodes.js";

/** A comment that names an argument goes with it. */
const ARGUMENT_NAME = /^\/\*\s*[\w$]+\s*=\s*\*\/$/;

/** Whether the body comes down to one expression that can stand in `lazy key = …`. */
export function fitsValueForm({ statements, keeps, cuts, getter, kind, key }: Candidate): boolean {
  const remaining = statements.filter(({ node }) => !cuts.some((cut) => contains(cut, node)));
  return (
    getter.node.body.directives.length === 0 &&
    remaining.length === 1 &&
    remaining[0] === keeps[0].statement &&
    !(kind === "literal" && (getter.node.returnType || key === "__proto__")) &&
    !descendants(getter.node).some((node) => ["arguments", "await", "yield"].some((word) => isNamed(node, word)))
  );
}

export function rewrite(editor: Editor, candidate: Candidate, directive: boolean): void {
  const { node } = candidate.getter;
  const afterKey = editor.skipTrivia(rangeOf(node.key).end);
  const open = node.computed ? editor.skipTrivia(afterKey + 1) : afterKey;
  const close = editor.skipTrivia(open + 1) + 1;
  if (directive) writeDirective(editor, node.body);
  else writeKeyword(editor, node);
  if (candidate.takesValueForm) return writeValueForm(editor, candidate, { start: open, end: close });

  const casts = candidate.keeps.map((keep) => writeReturn(editor, keep, candidate.docType));
  const type = candidate.type?.map((alternative) => editor.slice(rangeOf(alternative))).join(" | ");
  if (type && !node.returnType && !casts.some((cast) => cast.includes(" as ")))
    editor.insert(close, candidate.hidesNull ? `: NonNullable<${type}>` : `: ${type}`);
  cutFromBody(editor, candidate);
  if (candidate.unwrapped) {
    const { branch, to } = candidate.unwrapped;
    outdent(editor, branch, rangeOf(branch.type === "BlockStatement" ? branch.body[0] : branch).start, to);
  }
}

function writeDirective(editor: Editor, body: t.BlockStatement): void {
  const { text } = editor;
  const { start } = rangeOf(body.directives[0] ?? body.body[0]);
  const brace = rangeOf(body).start + 1;
  const directive = `${editor.quote}${DIRECTIVE}${editor.quote};`;
  const firstLine = matchAt(/[ \t]*(?:\/\/.*)?(?:\r\n?|\n)/y, text, brace);
  if (!firstLine) return editor.insert(brace, ` ${directive}`);
  const indent = startsLine(text, start)
    ? spaceBefore(text, start)
    : matchAt(/[ \t]*/y, text, brace + firstLine.length);
  editor.insert(brace + firstLine.length, indent + directive + editor.lineBreak);
}

function writeKeyword(editor: Editor, node: t.Node): void {
  let keyword = rangeOf(node).start;
  while (!editor.text.startsWith("get", keyword))
    keyword = editor.skipTrivia(keyword + matchAt(/\w+/y, editor.text, keyword).length);
  // No line break may follow `lazy`, so that goes after any comment.
  const keyStart = editor.skipTrivia(keyword + "get".length);
  editor.replace({ start: keyword, end: keyword + matchAt(/get\s*/y, editor.text, keyword).length });
  editor.insert(keyStart, "lazy ");
}

/** The casts around what the getter returned after a store, which its value now needs: JSDoc's, and TypeScript's. */
function castsOf(editor: Editor, { result, value, statement }: Keep): { doc?: Range; suffix: string } {
  let doc: Range | undefined;
  let suffix = "";
  for (let node = result; node && isWrapper(node) && node !== value; node = node.expression) {
    const { type, typeAnnotation, leadingComments } = node as t.Node & { typeAnnotation: t.Node };
    const comment = leadingComments?.at(-1);
    if (comment && /^\*\s*@type\b/.test(comment.value)) doc ??= rangeOf(comment);
    if (type === "TSAsExpression" || type === "TSTypeAssertion")
      suffix = ` as ${editor.slice(rangeOf(typeAnnotation))}${suffix}`;
    if (type === "TSNonNullExpression" && !suffix && !isNeverEmpty(value, statement, "nullish")) suffix = "!";
  }
  return { doc, suffix };
}

/** A value, with the comments that lead it on its line: they may be a cast, or a hint to a bundler. */
function rangeOfValue(editor: Editor, { statement, value }: Keep): Range {
  const range = rangeOf(value);
  for (const comment of editor.commentsIn({ start: rangeOf(statement.node).start, end: range.start }).reverse())
    if (/^\/\*.*\*\/[ \t]*$/.test(editor.text.slice(comment.start, range.start))) range.start = comment.start;
  return range;
}

/** Returns the TypeScript casts that it wrote. */
function writeReturn(editor: Editor, keep: Keep, docType: string | undefined): string {
  const { doc, suffix } = castsOf(editor, keep);
  const docCast = doc ? editor.take(doc) : docType && `/** @type {${docType}} */`;
  const { start, end } = rangeOf(keep.statement.node);
  const value = rangeOfValue(editor, keep);
  const tail = { start: value.end, end };
  for (const comment of editor.commentsIn(tail)) if (ARGUMENT_NAME.test(editor.slice(comment))) editor.take(comment);
  for (const range of [{ start, end: value.start }, tail]) {
    if (editor.commentsIn(range).length > 0) editor.cut(range);
    else editor.replace(range);
  }
  const isTight = /^(?:Identifier|\w+Literal|\w*(?:Call|Member|New|Object|Array|Parenthesized)Expression)$/;
  const opening = docCast ? `${docCast} (` : suffix && !isTight.test(keep.value.type) ? "(" : "";
  editor.insert(value.start, `return ${opening}`);
  editor.insert(value.end, (opening && ")") + suffix + (editor.text[end - 1] === ";" ? ";" : ""));
  outdent(editor, keep.value, value.start, keep.statement.node);
  return suffix;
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
