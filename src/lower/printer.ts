// Prints a transformed tree by splicing: an old node is its own text, and only new nodes are generated.
// The transform keeps old nodes in their order, so the source is read once, from left to right.
//
// A subclass lays the new code out: on the user's lines for a compiler, or on lines of its own for a reader.

import { types as t } from "@babel/core";
import { countWhile } from "../syntax/offsets.js";
import type { Insertion, Original, Replacement } from "./original.js";

/** A script that has been transformed in place. It may be one block of its source. */
export interface Script {
  file: t.File;
  original: Original;
  start: number;
  end: number;
}

/** Other tools look for these only ahead of a file's first statement. */
const PRAGMA = /^(?:!|\/\s*<)|@(?:jsx|(?:no)?flow|ts-(?:no)?check|jest-|vitest-)|eslint(?!-disable-next)/;
const HEADING = /@(?:file|generated)|copyright|licen[cs]e/i;

const CLASS_OR_COMMENT = /\bclass\b|\/\*[^]*?\*\/|\/\/.*/g;

export abstract class Printer {
  /** The source before this offset has been copied or dropped. */
  protected cursor: number;

  constructor(
    protected readonly source: string,
    protected readonly script: Script,
  ) {
    this.cursor = script.start;
  }

  /** Adds a range of the source. */
  protected abstract copy(start: number, end: number): void;
  /** Adds new code. */
  protected abstract write(code: string): void;
  /** Adds `node` in the place of `old`, which starts at the cursor. The cursor is left at its end. */
  protected abstract replace(old: t.Node, node: t.Node): void;
  protected abstract remove(old: t.Node): void;
  /** Adds items to a list. The cursor has not passed their place. */
  protected abstract insert(insertion: Insertion): void;

  print(): void {
    this.copyWithChanges(this.script.file.program, this.script.end);
  }

  protected copyWithChanges(node: t.Node, end = node.end!): void {
    for (const change of this.script.original.changesIn(node)) {
      if ("old" in change) this.#apply(change);
      else if (t.isClass(change.parent)) this.#nameClass(change.parent);
      else this.insert(change);
    }
    this.copyTo(end);
  }

  protected copyTo(end: number): void {
    if (end < this.cursor) throw new Error("lazy-properties: the transform has reordered the source. This is a bug.");
    this.copy(this.cursor, end);
    this.cursor = end;
  }

  protected commentsIn(start: number, end: number): t.Comment[] {
    const comments = this.script.file.comments ?? [];
    const before = (offset: number): number => countWhile(comments, (comment) => comment.start! < offset);
    return comments.slice(before(start), before(end));
  }

  /** Where a statement starts, with the comments directly above it that are about it, and not about the file. */
  protected startWithComments(statement: t.Node): number {
    let { start, loc } = statement;
    for (const comment of this.commentsIn(this.cursor, start!).reverse()) {
      const isAdjacent = !this.source.slice(comment.end, start!).trim() && loc!.start.line - comment.loc!.end.line < 2;
      if (!isAdjacent || PRAGMA.test(comment.value) || HEADING.test(comment.value)) break;
      ({ start, loc } = comment);
    }
    return start!;
  }

  #apply({ old, node, parent, previous }: Replacement): void {
    if (!node) {
      if (previous) this.#terminate(previous);
      return this.remove(old);
    }
    this.copyTo(old.start!);
    const isExpression = t.isExpression(node);
    if (isExpression) this.write(this.#separatorBefore(old, node, parent));
    const needsParentheses = t.isSequenceExpression(node) || this.#isInCalleeOfNew(old);
    this.replace(old, needsParentheses ? t.parenthesizedExpression(node as t.Expression) : node);
    // `export default class {}` needed no semicolon.
    if (isExpression && t.isExportDefaultDeclaration(parent) && parent.end === old.end) this.write(";");
  }

  /** A field or directive with no semicolon would run on into whatever follows the item that is removed. */
  #terminate(previous: t.Node): void {
    const isOpen = (t.isProperty(previous) || t.isDirective(previous)) && this.source[previous.end! - 1] !== ";";
    if (!isOpen || this.cursor > previous.end!) return;
    this.copyTo(previous.end!);
    this.write(";");
  }

  /** Keeps a new expression from fusing with a word, a slash, or a statement that has no semicolon. */
  #separatorBefore(old: t.Node, node: t.Node, parent: t.Node): string {
    const opensWithParenthesis =
      t.isSequenceExpression(node) || (t.isCallExpression(node) && t.isFunction(node.callee));
    if (opensWithParenthesis && t.isStatement(parent) && parent.start === old.start) return "0, ";
    return /[\w$/]/.test(this.source.charAt(old.start! - 1)) ? " " : "";
  }

  /** There, the arguments of a call would become those of `new`. */
  #isInCalleeOfNew(old: t.Node): boolean {
    const { parent, field } = this.script.original.placeOf(old);
    if (t.isNewExpression(parent)) return field === "callee";
    return t.isExpression(parent) && parent.start === old.start && this.#isInCalleeOfNew(parent);
  }

  #nameClass(node: t.Class): void {
    CLASS_OR_COMMENT.lastIndex = node.decorators?.at(-1)?.end ?? node.start!;
    while (CLASS_OR_COMMENT.exec(this.source)![0] !== "class");
    this.copyTo(CLASS_OR_COMMENT.lastIndex);
    this.write(` ${node.id!.name}`);
  }
}
