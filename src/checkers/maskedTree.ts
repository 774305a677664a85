// For tools that bring their own parser: it reads the masked text, and its tree is then corrected.

import { analyze, mayHaveLazyMembers, parserOptionsFor, type LazyMember, type Parsed } from "../syntax/index.js";
import { applyMasks } from "../syntax/mask.js";
import { isMisuse, withoutComments } from "../syntax/source.js";
import { forEachChild, type SyntaxNode } from "../syntax/tree.js";
import { inAnyDialect } from "../syntax/dialects.js";
import { isTypeScript } from "../host/files.js";

/** A node of any ESTree-like parser. */
export interface ToolNode {
  type: string;
  start?: number;
  end?: number;
  range?: [number, number];
  key?: ToolNode & { name?: string };
}

/** Some parsers give `range`, and some `start` and `end`. */
export function rangeOf({ range, start, end }: ToolNode): [number, number] {
  return range ?? [start!, end!];
}

export interface Match<Node> {
  member: LazyMember;
  /** The plain member that the tool's parser saw in its place. */
  node: Node;
  previous: Node | undefined;
}

/** Returns nothing if the text has no lazy members. Throws the plugin's compile errors; the rest is left to the tool. */
export function findLazyMembers(code: string, filename = ""): Parsed | undefined {
  if (!mayHaveLazyMembers(code)) return;
  const parsed = analyzeInAnyDialect(code, filename);
  const misuse = parsed.file.errors?.find(isMisuse);
  if (misuse) throw misuse;
  if (parsed.members.length === 0) return;

  // A stock parser takes `lazy #x() {}` for a method, which may not share its name with a setter.
  const hashes = parsed.members
    .filter(({ node, setter }) => setter && node.key?.type === "PrivateName")
    .map(({ node }) => ({ start: node.key!.start, text: "_" }));
  return { ...parsed, masked: applyMasks(parsed.masked, hashes) };
}

/** A name does not always tell the dialect: the code may be a block in Markdown or Vue. */
function analyzeInAnyDialect(code: string, filename: string): Parsed {
  const names = isTypeScript(filename) ? [filename] : ["code.js", "code.ts", "code.tsx"];
  return inAnyDialect(names.map(parserOptionsFor), (dialect) => analyze(code, dialect));
}

/** Finds each member in the tool's tree, and gives back the `#` that was masked. */
export function matchMembers<Node extends ToolNode>(root: Node, members: readonly LazyMember[]): Match<Node>[] {
  const byMaskedStart = new Map(members.map((member) => [maskedStart(member), member]));
  const matches: Match<Node>[] = [];
  walk(root, (node, previous) => {
    const member = byMaskedStart.get(rangeOf(node)[0]);
    if (!member || !node.key) return;
    if (member.node.key?.type === "PrivateName" && node.key.type === "Identifier") {
      Object.assign(node.key, { type: "PrivateIdentifier", name: node.key.name?.slice(1) });
    }
    matches.push({ member, node, previous });
  });
  return matches.sort((a, b) => a.member.node.start - b.member.node.start);
}

function maskedStart({ node, keyword }: LazyMember): number {
  return node.start === keyword.start ? keyword.next : node.start;
}

/** Visits the nodes below `root`, parents first, each with the sibling before it. */
export function walk<Node extends ToolNode>(
  root: Node,
  visit: (node: Node, previous: Node | undefined, parent: Node) => void,
): void {
  const pending = [root];
  // A loop, because generated code can be too deep for recursion.
  while (pending.length > 0) {
    const parent = pending.pop()!;
    let previous: Node | undefined;
    forEachChild(parent as Node & SyntaxNode, (child, field) => {
      if (field === "tokens" || field === "comments") return;
      const node = child as Node & SyntaxNode;
      visit(node, previous, parent);
      pending.push((previous = node));
    });
  }
}

/** The words before a member's key, `lazy` included, in the order they were written. */
export function modifiersOf(code: string, { node }: LazyMember): string[] {
  return withoutComments(code.slice(node.start, node.key?.start)).match(/[a-z]+/g) ?? [];
}
