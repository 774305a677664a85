// Decides, from a tree parsed with the candidates masked, which of them head a member.

import type { File } from "@babel/types";
import type { Candidate } from "./nominate.js";
import { countBelow } from "./offsets.js";
import { withoutComments, type Source } from "./source.js";
import { forEachChild, functionOf, nameOf, type MemberNode, type SyntaxNode } from "./tree.js";

export interface LazyMember {
  /** The word `lazy` in the source. */
  keyword: Candidate;
  node: MemberNode;
  /** The object literal or class body. */
  parent: SyntaxNode;
  form: "value" | "getter" | "late";
  /** The member before this one. */
  previous: MemberNode | undefined;
  /** The setter of the same name beside it. */
  setter: MemberNode | undefined;
  /** Whether it stands inside a TypeScript `declare`. */
  ambient: boolean;
  /** Whether it stands inside a TypeScript `import(…)` type, whose options look like an object literal. */
  inImportType: boolean;
}

const NONE: readonly MemberNode[] = [];

/** Patterns and types are here so that a `lazy` in them is found, and refused by name. */
function membersOf(node: SyntaxNode): readonly MemberNode[] {
  const lists = node as SyntaxNode & Record<"properties" | "body" | "members", MemberNode[]>;
  switch (node.type) {
    case "ObjectExpression":
    case "ObjectPattern":
    case "ObjectTypeAnnotation":
      return lists.properties;
    case "ClassBody":
    case "TSInterfaceBody":
      return lists.body;
    case "TSTypeLiteral":
      return lists.members;
    default:
      return NONE;
  }
}

export function confirm(
  { code, base }: Source,
  { program, comments }: File,
  nominated: readonly Candidate[],
): LazyMember[] {
  const candidates = outsideComments(nominated, (comments ?? []) as SyntaxNode[], base);
  const starts = candidates.map(({ start }) => start + base);
  const indexFrom = (offset: number): number => countBelow(starts, offset);
  const hasCandidate = (start: number, end: number): boolean => starts[indexFrom(start)] < end;

  /** The index of the candidate that heads `member`, or -1. */
  function keywordOf(member: MemberNode, gapStart: number): number {
    if (!member.key) return -1;
    const before = indexFrom(gapStart);
    if (starts[before] < member.start) return candidates[before].next + base === member.start ? before : -1;

    const headStart = member.decorators?.at(-1)?.end ?? member.start;
    const inside = indexFrom(headStart);
    // Some masks stand in for the key itself, hence the `<=`.
    if (!(starts[inside] <= member.key.start)) return -1;
    return member.computed && withoutComments(code.slice(headStart - base, candidates[inside].start)).includes("[")
      ? -1
      : inside;
  }

  const members = new Array<LazyMember | undefined>(candidates.length).fill(undefined);
  const pending = [{ parent: program as SyntaxNode, ambient: false, inImportType: false }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { parent, ambient, inImportType } = visit;
    const descend = (child: MemberNode): void => {
      // The decorators of a parameter or an exported class can start before it.
      if (!hasCandidate(child.start, child.end) && !child.decorators?.length) return;
      pending.push({
        parent: child,
        ambient: ambient || Boolean((parent as MemberNode).declare),
        inImportType: inImportType || parent.type === "TSImportType",
      });
    };

    const siblings = membersOf(parent);
    if (siblings.length === 0) {
      forEachChild(parent, descend);
      continue;
    }
    const setters = settersAmong(siblings);
    let previous: MemberNode | undefined;
    let unexplained = indexFrom(parent.end) - indexFrom(parent.start);
    for (const node of siblings) {
      // The member before may have taken a mask's semicolon as its own.
      const index = keywordOf(node, previous ? previous.end - 1 : parent.start);
      if (index >= 0) {
        const setter = setters?.get(identityOf(node));
        const keyword = candidates[index];
        members[index] = { keyword, node, parent, form: formOf(node), previous, setter, ambient, inImportType };
        unexplained--;
      }
      previous = node;
    }
    if (unexplained > 0) forEachChild(parent, descend);
  }
  return members.filter((member) => member !== undefined);
}

function settersAmong(siblings: readonly MemberNode[]): Map<string | undefined, MemberNode> | undefined {
  let setters: Map<string | undefined, MemberNode> | undefined;
  for (const member of siblings) {
    const identity = member.kind === "set" && identityOf(member);
    if (identity) (setters ??= new Map()).set(identity, member);
  }
  return setters;
}

/** Equal for members that are known to define the same property. */
function identityOf(member: MemberNode): string | undefined {
  const name = nameOf(member);
  return name === undefined ? undefined : `${Boolean(member.static)} ${member.key?.type.startsWith("Private")} ${name}`;
}

function formOf(node: MemberNode): LazyMember["form"] {
  if (functionOf(node)) return "getter";
  return node.value ? "value" : "late";
}

function outsideComments(candidates: readonly Candidate[], comments: readonly SyntaxNode[], base: number): Candidate[] {
  let index = 0;
  return candidates.filter(({ start }) => {
    while (index < comments.length && comments[index].end <= start + base) index++;
    return index === comments.length || comments[index].start > start + base;
  });
}
