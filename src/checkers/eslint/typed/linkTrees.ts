// Rules walk the tree of the user's text, and ask for types in the tree of the checker's. This links the two.

import type * as ts from "typescript";
import { walk } from "../../maskedTree.js";
import type { Node, ParseResult } from "../types.js";
import type { CheckerText } from "./checkerText.js";

/** Adds the nodes of `tree` to the maps of `checked`, which is typescript-eslint's result for the checker's text. */
export function linkTrees(tree: Node, checked: ParseResult, { toSource }: CheckerText): void {
  const { esTreeNodeToTSNodeMap: toChecker, tsNodeToESTreeNodeMap: fromChecker } = checked.services!;

  const byPlace = new Map<string, Node>();
  const parents = new Map<Node, Node>();
  // Inserted code can have the same place as the code that it wraps. The innermost node comes last, and stays.
  walk(checked.ast as Node, (node, _, parent) => {
    byPlace.set(placeOf(node.type, node.range.map(toSource)), node);
    parents.set(node, parent);
  });

  const nodes: [Node, Node][] = [];
  walk(tree, (node, _, parent) => nodes.push([node, parent]));

  const twins = new Map<Node, Node | undefined>([[tree, checked.ast]]);
  // Children come first. Where a node was rewritten, its twin is the parent of a child's twin.
  for (const [node, parent] of nodes.reverse()) {
    const isRewritten = node.type === "FunctionExpression" && twins.has(node);
    const twin = (isRewritten ? undefined : byPlace.get(placeOf(node.type, node.range))) ?? twins.get(node);
    twins.set(node, twin);
    if (twin && parent !== tree) twins.set(parent, parents.get(twin));
  }

  const reverse = new Map<Node, ts.Node>();
  for (const [node, twin] of twins) {
    const checkerNode = twin && toChecker.get(twin);
    if (!checkerNode) continue;
    toChecker.set(node, checkerNode);
    if (fromChecker.get(checkerNode) === twin) reverse.set(node, checkerNode);
  }
  for (const [node, checkerNode] of reverse) fromChecker.set(checkerNode, node);
}

function placeOf(type: string, range: readonly number[]): string {
  return `${type} ${range.join()}`;
}
