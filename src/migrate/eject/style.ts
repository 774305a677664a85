// How a file is laid out, so that new code can follow it.

import { lineBreakOf } from "../../syntax/offsets.js";

export interface Style {
  /** One level of indentation. */
  indent: string;
  lineBreak: string;
  quotes: "single" | "double";
}

/** A line that opens a brace, and what the next line adds to its indentation. */
const FIRST_STEP = /^([ \t]*)[^\s*].*\{[ \t]*(?:\r\n?|\n)+\1([ \t]+)\S/m;

export function styleOf(text: string): Style {
  const countOf = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return {
    indent: FIRST_STEP.exec(text)?.[2] ?? "  ",
    lineBreak: lineBreakOf(text),
    quotes: countOf(/[\s([]'.*?'/g) > countOf(/[\s([]".*?"/g) ? "single" : "double",
  };
}

/** Takes code that is indented by two spaces, and gives it the file's indentation and line ends. */
export function restyle(code: string, { indent, lineBreak }: Style, margin = ""): string {
  return code.replace(/\n((?: {2})*)/g, (match, spaces: string, at: number) => {
    const isBlank = code[at + match.length] === "\n";
    return isBlank ? lineBreak : lineBreak + margin + indent.repeat(spaces.length / 2);
  });
}
