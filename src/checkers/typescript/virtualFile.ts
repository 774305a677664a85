// The text that the checker sees in place of a file with lazy members, and the way back from it.

import type * as ts from "typescript";
import { findKeywords, type Keywords } from "../../syntax/tolerant.js";
import { Edits, type MappedText } from "./mappedText.js";
import { Rewriter } from "./rewrite.js";
import { isScript, memberAt, type Member, type Parser } from "./tree.js";

export interface VirtualFile {
  /** The user's text. */
  source: string;
  /** The same with each `lazy` blanked. */
  masked: string;
  /** Standard TypeScript, or JavaScript, in which each member has its right type. It is not meant to run. */
  generated: MappedText;
  /** Nodes of the masked text, each with the offset of its `lazy`. */
  members: ReadonlyMap<Member, number>;
  /** The members whose initializer is checked against the type that their object is declared to have. */
  hinted: ReadonlySet<Member>;
  problems: Keywords["problems"];
}

/** Returns nothing if the checker can read the file as it is. Half-typed text is fine. */
export function createVirtualFile(parser: Parser, fileName: string, source: string): VirtualFile | undefined {
  if (!isScript(fileName)) return;
  const { syntax } = parser;
  const parse = (text: string): ts.SourceFile => parser.parse(fileName, text);

  const { keywords, masked, problems } = findKeywords(source, fileName, (text) => {
    const root = parse(text);
    return (offset) => memberAt(syntax, root, offset) !== undefined;
  });
  if (keywords.length === 0 && problems.length === 0) return;

  const root = parse(masked);
  const members = new Map<Member, number>();
  for (const { start, next } of keywords) {
    const member = memberAt(syntax, root, next);
    if (member) members.set(member, start);
  }

  const edits = new Edits(masked);
  const rewriter = new Rewriter(syntax, root, members, edits);
  for (const member of members.keys()) rewriter.rewrite(member);
  return { source, masked, generated: edits.apply(), members, hinted: rewriter.hinted, problems };
}
