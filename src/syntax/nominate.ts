// Finds every place where `lazy` might head a member. The result is a superset: only a parsed
// tree can tell a member from text or from a variable named `lazy` (see confirm.ts).

import { Trivia } from "./trivia.js";

export const KEYWORD = "lazy";

export interface Candidate {
  /** Offset of the word. */
  start: number;
  /** Offset of the token after it. */
  next: number;
  /**
   * What follows the word:
   * - `key`: something that cannot follow a variable, as in `lazy x`;
   * - `operator`: a word that might be an operator or a key, as in `lazy in`;
   * - `punctuator`: a sign that might continue an expression, as in `lazy [`.
   */
  follower: "key" | "operator" | "punctuator";
  /** Offset of the end of an `operator` follower. */
  operatorEnd?: number;
}

// These run on the whole text, so they repeat nothing but single characters, and stop at the next word.
const SPACE = String.raw`[^\S\r\n\u2028\u2029]`;
export const MODIFIER =
  "static|async|get|set|accessor|public|private|protected|readonly|override|declare|abstract|lazy";
const AT_MEMBER_HEAD = new RegExp(
  String.raw`(?<=(?:^|[{,;})]|\{\||\*/)${SPACE}*|(?:\b(?:${MODIFIER})|@[\w$.]{1,400})${SPACE}+)`,
  "my",
);
const AFTER_STAR = new RegExp(String.raw`(?<=\*${SPACE}*)`, "y");
const SPACES = new RegExp(`${SPACE}*`, "y");
const NAME = /[\p{ID_Continue}$\\]/uy;
const OTHER_KEY = /["'#@]|\.\d/y;
const BRACKET = /\[(?!\])/y;
const SIGN = /[*+-]/y;
const BINARY_OPERATOR = /(?:in|instanceof)(?![\p{ID_Continue}$\\])/uy;
const CONTEXTUAL_OPERATOR = /(?:as|satisfies|of|from|extends|implements|is|mixins)(?![\p{ID_Continue}$\\])/uy;
/** The usual case, as a shortcut: a name that is none of those. */
const SPACE_AND_PLAIN_KEY = new RegExp(` (?!${BINARY_OPERATOR.source}|${CONTEXTUAL_OPERATOR.source})[a-zA-Z_$#]`, "uy");

// These run on a preview without comments. Only a list of parameters can outrun it, and that is an error anyway.
export const PREVIEW_LENGTH = 400;
const PARAMETERS = String.raw`(?:${nested("<", ">")})? ?${nested("\\(", "\\)")} ?`;
const METHOD = String.raw`(?:${nested("\\[", "\\]")}|"[^"]*"|'[^']*'|[^ (*]+) ?${PARAMETERS}[{:]`;
const METHOD_HEAD = new RegExp(`^${METHOD}`);
const VARIANCE_OR_GENERATOR = new RegExp(String.raw`^(?:[+-][\w$]+ ?:|\* ?${METHOD})`);
const AFTER_KEY = new RegExp(String.raw`^ ?(?:[:;},=]|[?!] ?[:;}=]|\??\( ?\) ?:|\??${PARAMETERS}\{)`);

/** A pattern for a pair of brackets and what stands between them. */
export function nested(open: string, close: string, depth = 5): string {
  const inner = depth > 1 ? `|${nested(open, close, depth - 1)}` : "";
  return `${open}(?:[^${open}${close}]${inner})*${close}`;
}

export function nominate(code: string, trivia = new Trivia(code)): Candidate[] {
  const candidates: Candidate[] = [];
  for (let word = nextCandidate(trivia, 0); word; word = nextCandidate(trivia, word.start + KEYWORD.length))
    candidates.push(word);
  return candidates;
}

export function hasCandidate(code: string): boolean {
  return nextCandidate(new Trivia(code), 0) !== undefined;
}

function nextCandidate(trivia: Trivia, from: number): Candidate | undefined {
  const { code } = trivia;
  for (let start = code.indexOf(KEYWORD, from); start >= 0; start = code.indexOf(KEYWORD, start + KEYWORD.length)) {
    const isAtHead = matchEnd(AT_MEMBER_HEAD, code, start) >= 0;
    const candidate = (isAtHead || matchEnd(AFTER_STAR, code, start) >= 0) && candidateAt(trivia, start);
    // A star is mostly the margin of a comment, or a product.
    if (candidate && (isAtHead || follows(METHOD_HEAD, trivia, candidate.next))) return candidate;
  }
}

function candidateAt(trivia: Trivia, start: number): Candidate | undefined {
  const { code } = trivia;
  const end = start + KEYWORD.length;
  if (matchEnd(SPACE_AND_PLAIN_KEY, code, end) >= 0) return { start, next: end + 1, follower: "key" };
  if (matchEnd(NAME, code, end) >= 0) return;

  let next = matchEnd(SPACES, code, end);
  if (code.startsWith("/*", next)) {
    next = trivia.codeAfter(next);
    if (!trivia.isOneLine(end, next)) return;
  }

  const binaryEnd = matchEnd(BINARY_OPERATOR, code, next);
  if (binaryEnd >= 0) return { start, next, follower: "operator", operatorEnd: binaryEnd };

  const operatorEnd = matchEnd(CONTEXTUAL_OPERATOR, code, next);
  if (operatorEnd >= 0 && !follows(AFTER_KEY, trivia, operatorEnd)) {
    // At the end of a line, it may be the key of a late member.
    const undecided = !trivia.isOneLine(operatorEnd, trivia.codeAfter(operatorEnd));
    return undecided ? { start, next, follower: "operator", operatorEnd } : undefined;
  }

  if (matchEnd(NAME, code, next) >= 0 || matchEnd(OTHER_KEY, code, next) >= 0) return { start, next, follower: "key" };
  const isSignOfMember = matchEnd(SIGN, code, next) >= 0 && follows(VARIANCE_OR_GENERATOR, trivia, next);
  if (isSignOfMember || matchEnd(BRACKET, code, next) >= 0) return { start, next, follower: "punctuator" };
}

/** Whether what follows an `operator` follower would fit a key. */
export function looksLikeKey(trivia: Trivia, { operatorEnd }: Candidate): boolean {
  return operatorEnd === undefined || follows(AFTER_KEY, trivia, operatorEnd);
}

function follows(pattern: RegExp, trivia: Trivia, offset: number): boolean {
  return pattern.test(trivia.preview(offset, PREVIEW_LENGTH));
}

/** Where a sticky pattern's match at `index` ends, or -1. */
function matchEnd(pattern: RegExp, code: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(code) ? pattern.lastIndex : -1;
}
