// Finds every place where `lazy` might head a member. The result is a superset: only a parsed
// tree can tell a member from text or from a variable named `lazy` (see confirm.ts).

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

const SPACE = String.raw`[^\S\r\n\u2028\u2029]`;
const MODIFIER = "static|async|get|set|accessor|public|private|protected|readonly|override|declare|abstract|lazy";

const AT_MEMBER_HEAD = new RegExp(
  String.raw`(?<=(?:^|[{,;})|]|\*/)${SPACE}*|(?:\b(?:${MODIFIER})|@[\w$.]+)${SPACE}+)`,
  "my",
);
const GAP = new RegExp(String.raw`(?:${SPACE}+|/\*.*?\*/)*`, "y");
const NAME = /[\p{ID_Continue}$\\]/uy;
const OTHER_KEY = /["'#@]|\.\d/y;
const TRIVIA = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*(?!.))*`;
const PARAMETERS = String.raw`(?:<[^<>]*>)?\((?:[^()]|\([^()]*\))*\)${TRIVIA}`;
const GENERATOR = String.raw`\*\s*(?:\[[^[\]]*\]|"[^"]*"|'[^']*'|[^\s(*]+)\s*${PARAMETERS}[{:]`;
const PUNCTUATOR = new RegExp(String.raw`\[(?!\])|[+-][\w$]+\s*:|${GENERATOR}`, "y");
const BINARY_OPERATOR = /(?:in|instanceof)(?![\p{ID_Continue}$\\])/uy;
const CONTEXTUAL_OPERATOR = /(?:as|satisfies|of|from|extends|implements|is|mixins)(?![\p{ID_Continue}$\\])/uy;
/** The usual case, as a shortcut: a name that is none of those. */
const SPACE_AND_PLAIN_KEY = new RegExp(` (?!${BINARY_OPERATOR.source}|${CONTEXTUAL_OPERATOR.source})[a-zA-Z_$#]`, "uy");
const AFTER_KEY = new RegExp(
  String.raw`${TRIVIA}(?:[:;},=]|[?!]\s*[:;}=]|\??\(\s*\)${TRIVIA}:|\??${PARAMETERS}\{)`,
  "y",
);
const COMMENT_OR_LINE_END = new RegExp(String.raw`${SPACE}*(?:$|/[/*])`, "my");

export function nominate(code: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (let start = code.indexOf(KEYWORD); start >= 0; start = code.indexOf(KEYWORD, start + KEYWORD.length)) {
    const candidate = candidateAt(code, start);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}

function candidateAt(code: string, start: number): Candidate | undefined {
  const end = start + KEYWORD.length;
  if (matchEnd(AT_MEMBER_HEAD, code, start) < 0) return;
  if (matchEnd(SPACE_AND_PLAIN_KEY, code, end) >= 0) return { start, next: end + 1, follower: "key" };
  if (matchEnd(NAME, code, end) >= 0) return;
  const next = matchEnd(GAP, code, end);

  const binaryEnd = matchEnd(BINARY_OPERATOR, code, next);
  if (binaryEnd >= 0) return { start, next, follower: "operator", operatorEnd: binaryEnd };

  const operatorEnd = matchEnd(CONTEXTUAL_OPERATOR, code, next);
  if (operatorEnd >= 0 && matchEnd(AFTER_KEY, code, operatorEnd) < 0) {
    const undecided = matchEnd(COMMENT_OR_LINE_END, code, operatorEnd) >= 0;
    return undecided ? { start, next, follower: "operator", operatorEnd } : undefined;
  }

  if (matchEnd(NAME, code, next) >= 0 || matchEnd(OTHER_KEY, code, next) >= 0) return { start, next, follower: "key" };
  if (matchEnd(PUNCTUATOR, code, next) >= 0) return { start, next, follower: "punctuator" };
}

/** Whether what follows an `operator` follower would fit a key. */
export function looksLikeKey(code: string, { operatorEnd }: Candidate): boolean {
  return operatorEnd === undefined || matchEnd(AFTER_KEY, code, operatorEnd) >= 0;
}

/** Where a sticky pattern's match at `index` ends, or -1. */
function matchEnd(pattern: RegExp, code: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(code) ? pattern.lastIndex : -1;
}
