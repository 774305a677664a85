// Advice for the two first mistakes: a literal's `:` in a class, and a class's `=` in a literal.
// The text does not parse, so there is no tree to look at. The parser is asked about changed text instead.

import { wordBefore } from "./blame.js";
import { applyMasks } from "./mask.js";
import { MODIFIER, nested, PREVIEW_LENGTH, type Candidate } from "./nominate.js";
import { isLocatedError, type LocatedError, type Source } from "./source.js";
import { colonInClass, equalsInLiteral } from "./validate.js";

/** Runs the stock parser, only to see where it throws. */
type Parser = (text: string, errorRecovery?: boolean) => unknown;

const STRING = `"[^"]*"|'[^']*'`;
const KEY = String.raw`${nested("\\[", "\\]")}|${STRING}|#?[\p{ID_Continue}$.\\]+`;
const GAP = String.raw`\s*(?:/\*.*?\*/\s*)?`;
/** Captures the key, with any modifiers before it, and the `:` or `=` after it. */
const KEY_AND_SEPARATOR = new RegExp(`^((?:(?:${MODIFIER}) +)*(?:${KEY}))${GAP}(:|=(?![=>]))`, "u");

const PART_OF_TYPE = [String.raw`[^\n;=/"'\x60({]`, "=>", STRING, nested("\\(", "\\)"), nested("{", "}")].join("|");
const TYPE_AND_INITIALIZER = new RegExp(`^(?:${PART_OF_TYPE})*(?<![!<>])=(?![=>])`);
const TYPE_NAME = /^\s*[a-zA-Z]+\s*$/;

/** `error` is the first one in `masked`. */
export function blameSeparator(
  source: Source,
  error: LocatedError,
  candidates: readonly Candidate[],
  masked: string,
  parse: Parser,
): LocatedError | undefined {
  const word = wordBefore(source, { pos: error.pos + 1 }, candidates);
  const head = word && KEY_AND_SEPARATOR.exec(previewAt(source.code, word.next));
  if (!head) return;
  const [{ length }, key, separator] = head;
  const offset = word.next + length - 1;

  /** The offset in `text` at which the parser gives up, or `Infinity`. */
  function failureIn(text: string, errorRecovery?: boolean): number {
    try {
      parse(text, errorRecovery);
      return Infinity;
    } catch (thrown) {
      if (!isLocatedError(thrown)) throw thrown;
      return thrown.pos - source.base;
    }
  }

  /** Ends the text with a method and one more name. A class takes both, and a literal wants a comma between them. */
  function findHolder(): "class" | "literal" | undefined {
    const text = `${masked.slice(0, offset)}() {} a`;
    const failure = failureIn(text, true);
    if (failure === text.length) return "class";
    if (failure === text.length - 1) return "literal";
  }

  /** In TypeScript and Flow a type may follow the colon, and then the mistake is another one. */
  function isBeforeValue(): boolean {
    if (TYPE_AND_INITIALIZER.test(previewAt(masked, offset + 1))) return false;
    const failure = Math.max(offset, failureIn(masked));
    if (masked[failure] !== ",") return failureIn(applyMasks(masked, [{ start: offset, text: "=" }])) > failure;

    // `lazy size: 42,` reads as a type up to its comma.
    const accepted = masked.slice(offset + 1, failure);
    return !TYPE_NAME.test(accepted) && failureIn(`(${accepted}\n)`) === Infinity;
  }

  const holder = findHolder();
  if (holder === "literal" && separator === "=") return source.errorAt(offset + source.base, equalsInLiteral(key));
  if (holder === "class" && separator === ":" && isBeforeValue())
    return source.errorAt(offset + source.base, colonInClass(key));
}

function previewAt(text: string, offset: number): string {
  return text.slice(offset, offset + PREVIEW_LENGTH);
}
