// Finds the scripts in a file, and what might be a lazy member outside them.

import { isComponent, scriptBlocksOf } from "../lower/scriptBlocks.js";
import { mayNeedLowering } from "../lower/transform.js";
import { mayHaveDirective } from "../syntax/index.js";
import type { Range } from "./edits.js";
import { isScript, type SourceFile } from "./sourceFile.js";

export interface Place {
  range: Range;
  /** A name with the script's extension. */
  language: string;
  /** A script in a page is not sure to be a module. One of data, such as JSON, is no code at all. */
  kind: "file" | "component" | "page" | "data";
}

const FRONTMATTER = /^(\s*---[ \t]*)(\r?\n[^]*?)^---/my;
const CODE_FENCE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]*`/gm;
const COMMENT_OR_EXAMPLE = /<!--[^]*?-->|<(pre|code)\b[^]*?<\/\1>/g;
const KEYWORD = /(?:[{},;\n]|\bstatic)\s*lazy[ \t]+(?:(?:async|static)\s+)?[^\s:(=]+\s*[:(=]/;
const TYPE_ATTRIBUTE = /\stype\s*=\s*["']?([^\s"'>]+)/i;

/** Only those that may hold a lazy member. */
export function scriptsIn({ name, text }: SourceFile): Place[] {
  return allScriptsIn(name, text).filter(
    ({ range, kind }) => kind !== "data" && mayNeedLowering(text.slice(range.start, range.end)),
  );
}

export function allScriptsIn(name: string, text: string): Place[] {
  if (isScript(name)) return [{ range: { start: 0, end: text.length }, language: name, kind: "file" }];
  if (name.endsWith(".mdx")) return [];

  const frontmatter = name.endsWith(".astro") ? frontmatterIn(text) : [];
  const blocks = scriptBlocksOf(text).flatMap(({ lang, ...range }): Place | [] => {
    const tag = text.slice(text.lastIndexOf("<script", range.start - 1), range.start);
    const isCode = /module|script|babel|[jt]sx/i.test(TYPE_ATTRIBUTE.exec(tag)?.[1] ?? "module");
    if (range.start < (frontmatter.at(0)?.range.end ?? 0)) return [];
    // Astro compiles a script as TypeScript, unless the tag has attributes.
    const language = `script.${name.endsWith(".astro") && tag === "<script>" ? "ts" : lang}`;
    return { range, language, kind: !isCode ? "data" : isComponent(name) ? "component" : "page" };
  });
  return [...frontmatter, ...blocks];
}

function frontmatterIn(text: string): Place[] {
  FRONTMATTER.lastIndex = 0;
  const [, fence, script] = FRONTMATTER.exec(text) ?? [];
  if (!script) return [];
  return [
    { range: { start: fence.length, end: fence.length + script.length }, language: "script.ts", kind: "component" },
  ];
}

/** Markup can hold expressions, which only its own compiler can parse. Prose and examples are no members. */
export function mayHaveMemberInMarkup({ name, text }: SourceFile): boolean {
  let markup = text;
  for (const { range } of allScriptsIn(name, text).toReversed())
    markup = markup.slice(0, range.start) + markup.slice(range.end);
  if (name.endsWith(".mdx")) return mayNeedLowering(markup.replace(CODE_FENCE, ""));
  markup = markup.replace(COMMENT_OR_EXAMPLE, "");
  // A tag in the middle of a line of text is not taken for a script.
  const unfound = markup.match(/<script\b[^]*?<\/script/gi) ?? [];
  return (
    unfound.some(mayNeedLowering) ||
    mayHaveDirective(markup) ||
    expressionsIn(markup).some((code) => KEYWORD.test(code))
  );
}

/** What stands in the outermost braces. */
function expressionsIn(markup: string): string[] {
  const expressions: string[] = [];
  const open: number[] = [];
  for (const { 0: brace, index } of markup.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else if (open.length === 1) expressions.push(markup.slice(open.pop(), index));
    else open.pop();
  }
  // A brace in a string or in prose may never be closed.
  return [...expressions, markup.slice(open.at(0) ?? markup.length)];
}
