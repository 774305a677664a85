// A view of parser output that covers both Babel's node types and those of its `estree` plugin.

export interface Position {
  line: number;
  column: number;
  index?: number;
}

export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  loc: { start: Position; end: Position };
  range?: [number, number];
}

/** A member of an object literal, class, pattern or object type. */
export interface MemberNode extends SyntaxNode {
  lazy?: true;
  extra?: Record<string, unknown>;
  key?: SyntaxNode & { name?: string; value?: unknown; id?: { name: string } };
  value?: SyntaxNode | null;
  kind?: string;
  computed?: boolean;
  static?: boolean;
  shorthand?: boolean;
  method?: boolean;
  abstract?: boolean;
  declare?: boolean;
  readonly?: boolean;
  decorators?: SyntaxNode[] | null;
}

export interface FunctionNode extends SyntaxNode {
  params: SyntaxNode[];
  body?: SyntaxNode | null;
  async?: boolean;
  generator?: boolean;
  typeParameters?: SyntaxNode | null;
}

export function markAsLazy(member: MemberNode): void {
  member.lazy = true;
  // `t.cloneNode` drops fields that it does not know, but copies `extra`.
  member.extra = { ...member.extra, lazy: true };
}

const NOT_CHILDREN = new Set(["loc", "range", "extra", "leadingComments", "trailingComments", "innerComments"]);

export function forEachChild(node: SyntaxNode, visit: (child: SyntaxNode, field: string) => void): void {
  for (const field of Object.keys(node)) {
    const value: unknown = node[field as keyof SyntaxNode];
    if (typeof value !== "object" || NOT_CHILDREN.has(field)) continue;
    if (isNode(value)) visit(value, field);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) visit(item, field);
  }
}

function isNode(value: unknown): value is SyntaxNode {
  return typeof (value as SyntaxNode | null)?.type === "string";
}

/** The node that holds a method's parameters and body; nothing for other members. */
export function functionOf(member: MemberNode): FunctionNode | undefined {
  if ("params" in member) return member as FunctionNode;
  const isMethod = member.type.endsWith("MethodDefinition") || member.method || (member.kind ?? "init") !== "init";
  return isMethod ? (member.value as FunctionNode) : undefined;
}

/** The name of a member whose key is not computed. */
export function nameOf({ key, computed }: MemberNode): string | undefined {
  if (computed || !key) return;
  if (key.type.startsWith("Private")) return `#${key.name ?? key.id?.name}`;
  return key.name ?? String(key.value);
}
