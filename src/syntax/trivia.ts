// Steps over white space and comments in text that has not been parsed. A run of comments can hold
// any number of candidates, so each direction is tabulated once, when it is first needed.

const SPACE = /\s/;
const LINE_BREAK = /[\r\n\u2028\u2029]/;

export class Trivia {
  #ahead: { codeStarts: Int32Array; lineEnds: Int32Array } | undefined;
  #codeEnds: Int32Array | undefined;

  constructor(readonly code: string) {}

  /** Where the next code starts, at `offset` or later. */
  codeAfter(offset: number): number {
    return (this.#ahead ??= tabulateAhead(this.code)).codeStarts[offset];
  }

  isOneLine(start: number, end: number): boolean {
    return (this.#ahead ??= tabulateAhead(this.code)).lineEnds[start] >= end;
  }

  /** Guesses where the last code before `offset` ends. */
  codeBefore(offset: number): number {
    // Code on the same line needs no table, unless it may be the end of a comment.
    let end = offset;
    while (this.code[end - 1] === " ") end--;
    if (end > 0 && this.code[end - 1] !== "/" && !isSpaceAt(this.code, end - 1)) return end;
    return (this.#codeEnds ??= tabulateBehind(this.code))[offset];
  }

  /** The first `length` characters of code from `offset` on, with one space for each run of trivia. */
  preview(offset: number, length: number): string {
    let text = "";
    while (text.length < length && offset < this.code.length) {
      const next = this.codeAfter(offset);
      text += next > offset ? " " : this.code[offset];
      offset = Math.max(next, offset + 1);
    }
    return text;
  }
}

function tabulateAhead(code: string): { codeStarts: Int32Array; lineEnds: Int32Array } {
  const codeStarts = new Int32Array(code.length + 1).fill(code.length);
  const lineEnds = codeStarts.slice();
  let commentEnd = code.length;
  for (let at = code.length - 1; at >= 0; at--) {
    const isSpace = isSpaceAt(code, at);
    lineEnds[at] = isSpace && LINE_BREAK.test(code[at]) ? at : lineEnds[at + 1];
    if (isPairAt(code, at + 2, "*/")) commentEnd = at + 4;

    if (isSpace) codeStarts[at] = codeStarts[at + 1];
    else if (isPairAt(code, at, "/*")) codeStarts[at] = codeStarts[commentEnd];
    else if (isPairAt(code, at, "//")) codeStarts[at] = codeStarts[lineEnds[at]];
    else codeStarts[at] = at;
  }
  return { codeStarts, lineEnds };
}

/** Judges each line and each comment alone, so that JSX or a regular expression elsewhere cannot mislead it. */
function tabulateBehind(code: string): Int32Array {
  const codeEnds = new Int32Array(code.length + 1);
  let commentStart = -1;
  let lineStart = 0;
  for (let end = 1; end <= code.length; end++) {
    if (isPairAt(code, end - 4, "/*")) commentStart = end - 4;

    if (commentStart >= 0 && isPairAt(code, end - 2, "*/")) codeEnds[end] = codeEnds[commentStart];
    else if (!isSpaceAt(code, end - 1)) codeEnds[end] = end;
    else if (!LINE_BREAK.test(code[end - 1])) codeEnds[end] = codeEnds[end - 1];
    else {
      codeEnds[end] = codeEnds[lineStart + lengthWithoutLineComment(code.slice(lineStart, end - 1))];
      lineStart = end;
    }
  }
  return codeEnds;
}

function lengthWithoutLineComment(line: string): number {
  if (line.includes("//") && !line.trimEnd().endsWith("*/")) {
    for (const { start } of apparentTexts(line)) if (isPairAt(line, start, "//")) return start;
  }
  return line.length;
}

function isSpaceAt(code: string, offset: number): boolean {
  const unit = code.charCodeAt(offset);
  return unit === 32 || ((unit < 32 || unit > 127) && SPACE.test(code[offset]));
}

function isPairAt(code: string, offset: number, pair: string): boolean {
  return code[offset] === pair[0] && code[offset + 1] === pair[1];
}

/** For each opening, its closing or an escape. One pattern for a whole string would overflow the stack on a long one. */
const CLOSINGS: Record<string, RegExp> = {
  '"': /\\[^]|["\n]/g,
  "'": /\\[^]|['\n]/g,
  "`": /\\[^]|`/g,
  "//": /[\r\n\u2028\u2029]/g,
  "/*": /\*\//g,
};

/** The strings and comments. A guess: JSX, regular expressions and templates within templates can mislead it. */
export function* apparentTexts(code: string): Generator<{ start: number; end: number }, undefined> {
  const opening = /["'`]|\/[/*]/g;
  for (let open = opening.exec(code); open; open = opening.exec(code)) {
    const closing = CLOSINGS[open[0]];
    closing.lastIndex = opening.lastIndex;
    let close = closing.exec(code);
    while (close?.[0].startsWith("\\")) close = closing.exec(code);
    opening.lastIndex = close ? closing.lastIndex : code.length;
    yield { start: open.index, end: opening.lastIndex };
  }
}
