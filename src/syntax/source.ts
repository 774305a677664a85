// Offsets, positions and errors in the user's own text.

import type { ParserOptions } from "@babel/parser";
import { lineStartsOf, positionAt } from "./offsets.js";
import type { Position } from "./tree.js";

/** Has the shape of Babel's own parse errors, so that its hosts show a code frame. */
export interface LocatedError extends SyntaxError {
  code: string;
  reasonCode: string;
  pos: number;
  loc: Position;
  /** The position as ESLint reads it. `@babel/eslint-parser` does not convert a plugin's errors. */
  lineNumber?: number;
  column?: number;
  missingPlugin?: string | string[];
}

/** The `reasonCode` of the plugin's own compile errors. */
export const MISUSE = "InvalidLazyMember";

export function isLocatedError(error: unknown): error is LocatedError {
  return typeof (error as Partial<LocatedError> | undefined)?.pos === "number";
}

/** Whether it is one of the plugin's own compile errors, and not the stock parser's. */
export function isMisuse({ reasonCode }: LocatedError): boolean {
  return reasonCode === MISUSE;
}

const unrelated = new WeakSet<object>();

export function markUnrelated(error: LocatedError): LocatedError {
  unrelated.add(error);
  return error;
}

/**
 * Whether the stock parser gave up before it met a lazy member. The file may have none, and be in a
 * dialect that another parser knows. If not, that parser will report the same mistake.
 */
export function isUnrelatedToLazy(error: unknown): boolean {
  return unrelated.has(error as object);
}

/** Of several failed parses, the one that got furthest tells the user most. A tie goes to the later. */
export function furthestOf(failures: readonly LocatedError[]): LocatedError {
  return failures.reduce((furthest, error) => (error.pos >= furthest.pos ? error : furthest));
}

/** Babel ends each message with ` (line:column)`. */
export function withoutPosition(message: string): string {
  return message.replace(/ \(\d+:\d+\)$/, "");
}

export class Source {
  /** The offset that the parser gives to the first character. */
  readonly base: number;
  #lineStarts: number[] | undefined;

  constructor(
    readonly code: string,
    private readonly options: ParserOptions,
  ) {
    const { startIndex, startLine = 1, startColumn = 0 } = options;
    this.base = startIndex ?? (startLine === 1 ? startColumn : 0);
  }

  /** `index` is an offset as the parser counts it. */
  positionAt(index: number): Position {
    const { startLine = 1, startColumn = startLine === 1 ? this.base : 0 } = this.options;
    const { line, character } = positionAt((this.#lineStarts ??= lineStartsOf(this.code)), index - this.base);
    return { line: startLine + line, column: character + (line === 0 ? startColumn : 0), index };
  }

  errorAt(index: number, message: string): LocatedError {
    const details = { code: "BABEL_PARSER_SYNTAX_ERROR", reasonCode: MISUSE, pos: index };
    return this.relocate(Object.assign(new SyntaxError(`${message} (0:0)`), details, { loc: this.positionAt(index) }));
  }

  /** Gives an error its position in the user's text: a mask may have added line breaks. */
  relocate(error: LocatedError): LocatedError {
    const { line, column } = Object.assign(error.loc, this.positionAt(error.pos));
    const value = `${withoutPosition(error.message)} (${line}:${column})`;
    // Babel 7.22's parser lets a message be assigned only once, and its host has yet to add the code frame.
    Object.defineProperty(error, "message", { value, writable: true, configurable: true });
    return Object.assign(error, { lineNumber: line, column: column + 1 });
  }
}

/** For the head of a member, where no string or regular expression can stand. */
export function withoutComments(head: string): string {
  return head.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, " ");
}
