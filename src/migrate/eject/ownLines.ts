// The layout for a reader: new code stands on lines of its own, and the old code in it is indented to fit.

import { types as t } from "@babel/core";
import { partsOf } from "../../lower/generate.js";
import type { Insertion } from "../../lower/original.js";
import { Printer, type Script } from "../../lower/printer.js";
import { matchAt, spaceBefore, startsLine } from "../edits.js";
import type { Draft } from "./draft.js";
import { restyle, type Style } from "./style.js";

const LINE_START = /(?<=[\r\n])[ \t]*(?=\S)/g;
const BLANK_LINE = /\n[ \t\r]*\n/;
const REST_OF_LINE = /[ \t]*,?[ \t]*(?:\r\n?|\n)/y;
const COMMENT_TO_LINE_END = /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*$))/my;

/** Old lines that start with `from` start with `to` instead. */
interface Shift {
  from: string;
  to: string;
}

export class OwnLines extends Printer {
  #shift: Shift = { from: "", to: "" };
  /** The literals that span lines, where indentation is part of the value. */
  readonly #texts: t.Node[];
  /** The end of the line above, if the change that is being printed has broken a line yet. */
  #above: { add(text: string): void; opensBlock: boolean } | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly style: Style,
    script: Script,
  ) {
    super(draft.source, script);
    this.#texts = script.original
      .nodes()
      .filter((node) => (t.isTemplateElement(node) || t.isStringLiteral(node)) && spansLines(node));
  }

  protected copy(start: number, end: number): void {
    const { from, to } = this.#shift;
    const text = this.source.slice(start, end);
    if (from === to) return this.draft.add(text, { start, end });
    // A line's first token may lie past the range.
    const shifted = `${text}x`.replace(LINE_START, (indentation, at: number) => {
      const isInText = this.#texts.some((node) => node.start! < start + at && start + at <= node.end!);
      return isInText ? indentation : this.#shifted(indentation);
    });
    this.draft.add(shifted.slice(0, -1));
  }

  protected write(code: string): void {
    this.draft.add(code);
  }

  protected replace(old: t.Node, node: t.Node): void {
    const outer = this.#above;
    this.#above = undefined;
    this.#printNew(node, old.end!);
    this.#above = outer;
  }

  protected remove(old: t.Node): void {
    const rest = startsLine(this.source, old.start!) ? matchAt(REST_OF_LINE, this.source, old.end!) : "";
    if (!rest) {
      this.copyTo(old.start!);
      this.cursor = old.end! + matchAt(/[ \t]*/y, this.source, old.end!).length;
      return;
    }
    const lineStart = old.start! - spaceBefore(this.source, old.start!).length;
    const lineBreakStart = this.source.slice(0, lineStart).replace(/\r?\n$|\r$/, "").length;
    // The line goes with the break before it. A blank line after a directive only set it apart.
    this.copyTo(Math.max(lineBreakStart, this.cursor));
    const blank = t.isDirective(old) ? matchAt(/[ \t]*(?:\r\n?|\n)/y, this.source, old.end! + rest.length) : "";
    this.cursor = old.end! + (rest + blank).replace(/\r?\n$|\r$/, "").length;
  }

  protected insert(insertion: Insertion): void {
    if (insertion.previous || t.isClassBody(insertion.parent)) this.#insertAfter(insertion);
    else this.#insertFirst(insertion);
  }

  #insertFirst({ nodes, parent, next }: Insertion): void {
    this.copyTo(this.startWithComments(next!));
    const margin = this.draft.indentation;
    for (const node of nodes) {
      this.#printNew(node);
      const isLastInHeading = t.isProgram(parent) && node === nodes.at(-1) && !t.isImportDeclaration(next);
      this.write(this.style.lineBreak.repeat(isLastInHeading ? 2 : 1) + margin);
    }
  }

  #insertAfter({ nodes, parent, previous, next }: Insertion): void {
    const { lineBreak } = this.style;
    const end = previous?.end ?? parent.start! + 1;
    const isListed = t.isObjectExpression(parent);
    this.copyTo(isListed ? end : end + matchAt(COMMENT_TO_LINE_END, this.source, end).length);
    const margin = this.#shifted(this.#indentationAt((previous ?? next)!.start!));
    for (const node of nodes) {
      const separator = isListed ? "," : t.isMethod(node) ? lineBreak : "";
      this.write(separator + lineBreak + margin);
      this.#printNew(node);
    }
    const needsBlankLine = t.isClassBody(parent) && next && !BLANK_LINE.test(this.source.slice(end, next.start!));
    if (needsBlankLine) this.write(lineBreak);
  }

  /** `end` is that of the text that the node replaces. */
  #printNew(node: t.Node, end?: number): void {
    const margin = this.draft.indentation;
    const format = { jsescOption: { minimal: true, quotes: this.style.quotes } };
    const parts = partsOf(node, (inner) => this.script.original.has(inner), format);
    parts.forEach((part, index) => {
      if (typeof part !== "string") return this.#printOld(part);
      const code = restyle(part, this.style, margin);
      if (index === parts.length - 1 && end !== undefined) this.#writeEnding(code, end);
      else this.#writeLines(code);
    });
  }

  #writeLines(code: string): void {
    const lastBreak = code.lastIndexOf(this.style.lineBreak);
    if (lastBreak < 0) return this.write(code);
    this.write(code.slice(0, lastBreak));
    this.#above = { add: this.draft.reserve(), opensBlock: this.draft.line.endsWith("{") };
    this.write(code.slice(lastBreak));
  }

  /** The comments that are left before `end` follow the last of the old code, where its line ends. */
  #writeEnding(code: string, end: number): void {
    const firstBreak = code.indexOf(this.style.lineBreak);
    const restOfLine = code.slice(0, Math.max(firstBreak, 0));
    this.write(restOfLine);
    for (const comment of this.commentsIn(this.cursor, end)) {
      if (firstBreak < 0) this.#putAbove(comment, false);
      else this.write(this.#spaceBefore(comment) + this.#textOf(comment));
    }
    this.cursor = end;
    this.#writeLines(code.slice(restOfLine.length));
  }

  #printOld(node: t.Node): void {
    this.#keepCommentsBefore(node);
    const outer = this.#shift;
    this.#shift = { from: this.#indentationAt(node.start!), to: this.draft.indentation };
    this.copyWithChanges(node);
    this.#shift = outer;
  }

  /** Drops the code before an old node, and keeps its comments and blank lines. */
  #keepCommentsBefore(node: t.Node): void {
    for (const comment of this.commentsIn(this.cursor, node.start!)) {
      this.#keepBlankLineTo(comment.start!);
      // Such a comment may be a cast or an annotation.
      const leadsNode = !spansLines(comment) && !/[,;\r\n]/.test(this.source.slice(comment.end, node.start!));
      if (leadsNode) this.write(`${this.#textOf(comment)} `);
      else this.#putAbove(comment, this.draft.line.trim() === "");
      this.cursor = comment.end!;
    }
    this.#keepBlankLineTo(node.start!);
  }

  #keepBlankLineTo(end: number): void {
    const hasBlankLine = BLANK_LINE.test(this.source.slice(this.cursor, end));
    if (hasBlankLine && !this.#above?.opensBlock) this.#above?.add(this.style.lineBreak);
    this.cursor = end;
  }

  /** In the middle of new code, a comment with a line break could part `return` from its value. */
  #putAbove(comment: t.Comment, mayEndThatLine: boolean): void {
    const newLine = this.style.lineBreak + this.draft.indentation;
    if (!this.#above) return this.write(this.#textOf(comment) + (comment.type === "CommentLine" ? newLine : " "));
    this.#above.add((mayEndThatLine ? this.#spaceBefore(comment) : newLine) + this.#textOf(comment));
    this.#above.opensBlock = false;
  }

  #spaceBefore(comment: t.Comment): string {
    const hasOwnLine = startsLine(this.source, comment.start!) || spansLines(comment);
    return hasOwnLine ? this.style.lineBreak + this.draft.indentation : " ";
  }

  #textOf(comment: t.Comment): string {
    const from = this.#indentationAt(comment.start!);
    return this.source.slice(comment.start, comment.end).replaceAll(`\n${from}`, `\n${this.draft.indentation}`);
  }

  #indentationAt(offset: number): string {
    const lineStart = this.source.lastIndexOf(this.style.lineBreak.at(-1)!, offset - 1) + 1;
    return matchAt(/[ \t]*/y, this.source, lineStart);
  }

  #shifted(indentation: string): string {
    const { from, to } = this.#shift;
    return indentation.startsWith(from) ? to + indentation.slice(from.length) : indentation;
  }
}

function spansLines({ loc }: t.Node | t.Comment): boolean {
  return loc!.start.line !== loc!.end.line;
}
