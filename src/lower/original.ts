// Remembers a tree as it was parsed, to tell afterwards what a transform has done to it.

import { types as t } from "@babel/core";
import { fieldsOf, type Child } from "./children.js";

/** A new node in the place of an old one, or nothing in its place. */
export interface Replacement {
  old: t.Node;
  node: t.Node | undefined;
  parent: t.Node;
  /** In a list, the old item before it. */
  previous?: t.Node;
}

/** New nodes between two old ones. A class's new name has neither. */
export interface Insertion {
  nodes: t.Node[];
  parent: t.Node;
  previous?: t.Node;
  next?: t.Node;
}

export type Change = Replacement | Insertion;

/** A node as it was parsed. */
interface Entry {
  type: string;
  parent: t.Node | undefined;
  /** The field of the parent that held it. */
  field: string;
  /** By field, in the order of `VISITOR_KEYS`. */
  children: (Child | Child[])[];
}

export class Original {
  readonly #nodes = new Map<t.Node, Entry>();

  constructor(program: t.Program) {
    this.#nodes.set(program, { type: program.type, parent: undefined, field: "program", children: [] });
    // The loop also visits the entries that it adds.
    for (const [parent, { children }] of this.#nodes) {
      for (const field of t.VISITOR_KEYS[parent.type]) {
        const value = fieldsOf(parent)[field];
        children.push(Array.isArray(value) ? [...value] : value);
        for (const child of Array.isArray(value) ? value : [value])
          if (child) this.#nodes.set(child, { type: child.type, parent, field, children: [] });
      }
    }
  }

  /** Whether the node has text in the source. A class keeps its text if it turns into an expression. */
  has(node: t.Node): boolean {
    const type = this.#nodes.get(node)?.type;
    return type === node.type || (type !== undefined && t.isClass(node));
  }

  nodes(): t.Node[] {
    return [...this.#nodes.keys()];
  }

  /** The children that an old node was parsed with. */
  childrenOf(old: t.Node): t.Node[] {
    return this.#nodes
      .get(old)!
      .children.flat()
      .filter((child) => child != null);
  }

  placeOf(old: t.Node): Pick<Entry, "parent" | "field"> {
    return this.#nodes.get(old)!;
  }

  /** The first old node that a new one holds. */
  firstIn(node: t.Node): t.Node | undefined {
    if (this.has(node)) return node;
    for (const child of t.VISITOR_KEYS[node.type].flatMap((field) => fieldsOf(node)[field])) {
      const found = child && this.firstIn(child);
      if (found) return found;
    }
  }

  /** The outermost changes inside an old node, in source order. */
  changesIn(root: t.Node): Change[] {
    const changes: Change[] = [];
    const pending = [root];
    const compare = (parent: t.Node, old: t.Node, node: t.Node | undefined, previous?: t.Node): void => {
      if (node === old && this.has(old)) pending.push(old);
      else changes.push({ old, node, parent, previous });
    };

    for (const parent of pending) {
      const { children } = this.#nodes.get(parent)!;
      t.VISITOR_KEYS[parent.type].forEach((field, index) => {
        const [before, after] = [children[index], fieldsOf(parent)[field]];
        if (!Array.isArray(before)) {
          if (before) compare(parent, before, (after as Child) ?? undefined);
          else if (after) changes.push({ nodes: [after as t.Node], parent });
          return;
        }
        // An array literal has `null` for a hole.
        const olds = before.filter((item) => item != null);
        const { successors, insertions } = this.#align(parent, olds, after as Child[]);
        olds.forEach((old, slot) => compare(parent, old, successors[slot], olds[slot - 1]));
        changes.push(...insertions);
      });
    }
    return changes.sort((a, b) => offsetOf(a) - offsetOf(b));
  }

  /** An item of a list takes the place of the old item that it is, or of which it holds a part. */
  #align(parent: t.Node, olds: t.Node[], items: Child[]): { successors: t.Node[]; insertions: Insertion[] } {
    const successors: t.Node[] = [];
    const insertions: Insertion[] = [];
    let slot = -1;
    let open: Insertion | undefined;
    for (const item of items) {
      if (!item) continue;
      const held = this.firstIn(item);
      const isInPlace = items.length === olds.length && t.isExpression(item);
      if (held || isInPlace) {
        do slot++;
        while (held && olds[slot] !== held && olds[slot].end! <= held.start!);
        successors[slot] = item;
        open = undefined;
      } else {
        if (!open) insertions.push((open = { nodes: [], parent, previous: olds[slot], next: olds[slot + 1] }));
        open.nodes.push(item);
      }
    }
    return { successors, insertions };
  }
}

/** Only for sorting. An insertion comes ahead of a change to the node after it. */
function offsetOf(change: Change): number {
  if ("old" in change) return change.old.start!;
  const { parent, previous, next } = change;
  if (t.isClass(parent)) return (parent.decorators?.at(-1)?.end ?? parent.start!) - 0.5;
  return (next?.start ?? previous?.end ?? parent.end!) - 0.5;
}
