import { types as t } from "@babel/core";

export type Child = t.Node | null | undefined;

/** A node as the fields that `VISITOR_KEYS` names. */
export function fieldsOf(node: t.Node): Record<string, Child | Child[]> {
  return node as unknown as Record<string, Child | Child[]>;
}

/** Puts what `map` gives in the place of each child. */
export function mapChildren<T extends t.Node>(node: T, map: (child: t.Node) => t.Node): T {
  const fields = fieldsOf(node);
  for (const field of t.VISITOR_KEYS[node.type]) {
    const value = fields[field];
    if (value) fields[field] = Array.isArray(value) ? value.map((child) => child && map(child)) : map(value);
  }
  return node;
}
