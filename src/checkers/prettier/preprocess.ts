// Other plugins edit the text before it is parsed, to sort imports, and read it with parsers of their
// own. Positions move, so for them each `lazy` is a comment that can be found again.

import { randomUUID } from "node:crypto";
import type { Parser, ParserOptions } from "prettier";
import { KEYWORD } from "../../syntax/nominate.js";
import { isLocatedError, isUnrelatedToLazy } from "../../syntax/source.js";
import { findLazyMembers } from "../maskedTree.js";
import { requirePeer } from "../../host/requirePeer.js";
import type { Delegate } from "./delegate.js";

/** Finds the parts of a file that are code. */
type ScriptsOf = (text: string) => { start: number; end: number }[];

const MARK = `/*${randomUUID()}*/`;

export function preprocessor(delegate: Delegate, scriptsOf: ScriptsOf): Parser["preprocess"] {
  return (text, options) => {
    if (!delegate.editsText(options)) return text;
    // Earlier versions do not await the result.
    if (/^3\.[0-6]\./.test(requirePeer<{ version: string }>("prettier", "prettier").version)) {
      throw new Error(
        "Beside another plugin for the same files, babel-plugin-lazy-properties needs Prettier 3.7 or later. " +
          "Run `npm install --save-dev prettier@latest`.",
      );
    }
    return editWithMarks(delegate, scriptsOf, text, options);
  };
}

async function editWithMarks(
  delegate: Delegate,
  scriptsOf: ScriptsOf,
  text: string,
  options: ParserOptions,
): Promise<string> {
  const keywords = keywordsIn(text, scriptsOf, options);
  // Parsing reports the mistake, with a code frame.
  if (!keywords) return text;
  if (keywords.length === 0) return delegate.preprocess(text, options);

  let marked = "";
  let copied = 0;
  for (const { start, mask } of keywords) {
    marked += text.slice(copied, start) + MARK + mask;
    copied = start + KEYWORD.length;
  }
  marked += text.slice(copied);

  // A plugin may do nothing unless the range is the whole text.
  const rangeEnd = options.rangeEnd + marked.length - text.length;
  const edited = await delegate.preprocess(marked, { ...options, rangeEnd });
  if (edited === marked) return text;
  const restored = edited.replaceAll(`${MARK};`, KEYWORD).replaceAll(MARK, KEYWORD);
  if (keywordsIn(restored, scriptsOf, options)?.length === keywords.length) return restored;
  throw new Error(
    "Another Prettier plugin rewrote a `lazy` member. Leave that plugin out for this file, with `overrides`.",
  );
}

/** Each `mask` is a semicolon if one must stand for the word. Returns nothing if a lazy member is in error. */
function keywordsIn(
  text: string,
  scriptsOf: ScriptsOf,
  { filepath }: ParserOptions,
): { start: number; mask: string }[] | undefined {
  try {
    return scriptsOf(text).flatMap(({ start, end }) => {
      const { members = [], masked = "" } = findLazyMembers(text.slice(start, end), filepath) ?? {};
      return members.map(({ keyword }) => ({ start: start + keyword.start, mask: masked[keyword.start].trim() }));
    });
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    return isUnrelatedToLazy(error) ? [] : undefined;
  }
}
