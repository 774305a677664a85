// The layout for a compiler: new code takes no line break, so every line keeps its number even without a map.

import { types as t } from "@babel/core";
import { lineBreakOf } from "../syntax/offsets.js";
import { partsOf } from "./generate.js";
import type { MappedText } from "./mappedText.js";
import type { Insertion } from "./original.js";
import { Printer, type Script } from "./printer.js";

const ONE_LINE = {
  concise: true,
  // Only annotations, such as a pure mark: a line comment would swallow the rest.
  shouldPrintComment: (comment: string) => /^\s*(?:[#@]__|svelte-ignore)/.test(comment),
};

const LINE_BREAK = /[\r\n\u2028\u2029]/;
const BREAKS_AND_INDENTS = /(?:[\r\n\u2028\u2029][ \t]*)+/g;

export class SameLines extends Printer {
  constructor(
    private readonly text: MappedText,
    script: Script,
  ) {
    super(text.source, script);
  }

  protected copy(start: number, end: number): void {
    this.text.copy(start, end);
  }

  protected write(code: string): void {
    this.text.insert(code);
  }

  protected replace(old: t.Node, node: t.Node): void {
    if (t.isMethod(node)) node.loc = old.loc;
    this.#printNew(node, old.end!);
    this.#dropTo(old.end!);
  }

  protected remove(old: t.Node): void {
    this.copyTo(old.start!);
    this.#dropTo(old.end!);
  }

  protected insert({ nodes, parent, previous, next }: Insertion): void {
    const isWholeFile = this.script.start === 0 && this.script.end === this.source.length;
    if (t.isProgram(parent) && !next && isWholeFile) return this.#append(nodes);

    const isAhead = next && !t.isClassBody(parent);
    this.copyTo(isAhead ? this.startWithComments(next) : (previous?.end ?? parent.start! + 1));
    if (!isAhead) this.write(t.isClassBody(parent) || this.text.lastCharacter() === ";" ? " " : "; ");
    nodes.forEach((node, index) => {
      this.#printNew(node);
      if (isAhead || index < nodes.length - 1) this.write(" ");
    });
  }

  /** Past the last line no number can move, so the helpers are laid out for whoever steps into them. */
  #append(declarations: t.Node[]): void {
    this.copyTo(this.script.end);
    const [code] = partsOf(t.program(declarations as t.Statement[]), () => false, {}) as string[];
    const opening = LINE_BREAK.test(this.text.lastCharacter()) ? "" : "\n";
    this.write(`${opening}${code}\n`.replaceAll("\n", lineBreakOf(this.source)));
  }

  /** `end` is that of the text that the node replaces. */
  #printNew(node: t.Node, end?: number): void {
    const { original } = this.script;
    const parts = partsOf(node, (inner) => original.has(inner) || standsForSource(inner), ONE_LINE);
    const origin = standsForSource(node) ? node.loc! : undefined;
    // A hint to a tool stays ahead of the function that it is about.
    if (origin && t.isFunction(node)) this.#dropTo(origin.start.index);

    parts.forEach((part, index) => {
      if (typeof part !== "string") {
        const isOperandOfReturn = /\breturn [^;{(]*$/.test(parts[index - 1] as string);
        return original.has(part) ? this.#printOld(part, isOperandOfReturn) : this.#printNew(part);
      }
      const isLast = index === parts.length - 1;
      // After the whole, a line break could part it from an `as` or a `!`.
      if (isLast && index > 0 && end !== undefined) this.#dropTo(end);
      const head = origin && index === 0 ? /^\w*/.exec(part)![0] : "";
      const tail = origin && isLast ? part.slice(head.length).slice(-1) : "";
      this.text.insert(head, origin?.start.index);
      this.write(part.slice(head.length, part.length - tail.length));
      this.text.insert(tail, origin && origin.end.index - 1);
    });
  }

  #printOld(node: t.Node, isOperandOfReturn: boolean): void {
    const needsParentheses = isOperandOfReturn && LINE_BREAK.test(this.source.slice(this.cursor, node.start!));
    if (needsParentheses) this.write("(");
    this.#dropTo(node.start!);
    this.copyWithChanges(node);
    if (needsParentheses) this.write(")");
    if (t.isStatement(node) && !t.isBlockStatement(node) && this.text.lastCharacter() !== ";") this.write(";");
  }

  /** Drops the code up to `end`, and keeps its comments and line breaks. */
  #dropTo(end: number): void {
    if (end <= this.cursor) return;
    for (const comment of this.commentsIn(this.cursor, end)) {
      this.#keepLineBreaksTo(comment.start!);
      if (this.text.lastCharacter() === "/") this.write(" ");
      this.copyTo(comment.end!);
    }
    this.#keepLineBreaksTo(end);
  }

  #keepLineBreaksTo(end: number): void {
    for (const { 0: space, index } of this.source.slice(this.cursor, end).matchAll(BREAKS_AND_INDENTS))
      this.copy(this.cursor + index, this.cursor + index + space.length);
    this.cursor = end;
  }
}

/** Coverage tools count a function or statement only if both its ends are mapped. The transform says which should count. */
function standsForSource(node: t.Node): boolean {
  const canCount =
    t.isStatement(node) || t.isVariableDeclarator(node) || t.isMethod(node) || t.isFunctionExpression(node);
  return canCount && Boolean(node.loc);
}
