// For tools that bring their own parser: it reads the masked text, and its tree is then corrected.

import jsTokens from "js-tokens";
import { membersOf } from "../syntax/confirm.js";
import { analyze, mayHaveLazyMembers, parserOptionsFor, type LazyMember, type Parsed } from "../syntax/index.js";
import { applyMasks } from "../syntax/mask.js";
import { nameOf } from "../syntax/tree.js";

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
export function findLazyMembers(code: string, filename: string): Parsed | undefined {
  if (!mayHaveLazyMembers(code)) return;
  const parsed = analyze(code, parserOptionsFor(filename));
  const misuse = parsed.file.errors?.find(({ reasonCode }) => reasonCode === "InvalidLazyMember");
  if (misuse) throw misuse;
  if (parsed.members.length === 0) return;

  // A stock parser takes `lazy #x() {}` for a method, which may not share its name with a setter.
  const hashes = parsed.members.filter(hasPrivateSetter).map(({ node }) => ({ start: node.key!.start, text: "_" }));
  return { ...parsed, masked: applyMasks(parsed.masked, hashes) };
}

function hasPrivateSetter({ node, parent }: LazyMember): boolean {
  if (node.key?.type !== "PrivateName") return false;
  return membersOf(parent).some((other) => other.kind === "set" && nameOf(other) === nameOf(node));
}

/** Finds each member in the tool's tree, and gives back the `#` that was masked. */
export function matchMembers<Node extends ToolNode>(
  root: Node,
  members: readonly LazyMember[],
  childrenOf: (node: Node) => Node[],
): Match<Node>[] {
  const byMaskedStart = new Map(
    members.map((member) => {
      const { node, keyword } = member;
      return [node.start === keyword.start ? keyword.next : node.start, member];
    }),
  );
  const matches: Match<Node>[] = [];
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    let previous: Node | undefined;
    for (const node of childrenOf(parent)) {
      const member = node.key && byMaskedStart.get(rangeOf(node)[0]);
      if (member && node.key?.type === "Identifier" && member.node.key?.type === "PrivateName") {
        Object.assign(node.key, { type: "PrivateIdentifier", name: node.key.name?.slice(1) });
      }
      if (member) matches.push({ member, node, previous });
      pending.push(node);
      previous = node;
    }
  }
  return matches;
}

/** The words before a member's key, `lazy` included, in the order they were written. */
export function modifiersOf(code: string, { node }: LazyMember): string[] {
  const tokens = [...jsTokens(code.slice(node.start, node.key?.start))];
  return tokens.filter(({ type }) => type === "IdentifierName").map(({ value }) => value);
}
