// A getter that looks lazy, and what is known of it.

import type { NodePath, types as t } from "@babel/core";
import type { Range } from "../edits.js";
import { bare, contains, descendants, isStatic, isThis, keyOf, type Getter, type Owner } from "../nodes.js";
import type { DifferenceName } from "./differences.js";
import type { Attributes } from "./helper.js";
import type { Value } from "./values.js";

/** A statement that stores the value. It becomes `return value`. */
export interface Keep {
  statement: NodePath<t.Statement>;
  value: t.Node;
  /** What the getter returns after this store, with its casts. */
  result?: t.Node;
}

/** The field or variable behind a getter, or its initial assignment. */
export interface Declaration {
  node: t.Node;
  /** The list that it stands in. */
  siblings: readonly t.Node[];
  /** For a variable or an import, the statement that holds that list. */
  statement?: NodePath;
}

export const ELSEWHERE = "It keeps its value on another object. If that is to share it, use `once` from the runtime.";

export class Candidate {
  readonly owner: NodePath<Owner>;
  readonly key: string | undefined;
  readonly kind: "instance" | "static" | "literal";

  /** Why it cannot be converted. */
  obstacle?: string;
  /** How it would behave differently. */
  readonly differences = new Map<DifferenceName, string>();

  readonly keeps: Keep[] = [];
  /** What goes from the body, besides what surrounds each kept value. */
  readonly cuts: Range[] = [];
  /** The branch that takes the place of its `if`, so that its lines move left. */
  unwrapped?: { branch: t.Statement; to: t.Node };
  readonly declarations: Declaration[] = [];
  /** The alternatives of the backing field's type, without those that stand for "not yet". */
  type?: t.Node[];
  /** Whether one of them may still include `null`, as an alias can. */
  hidesNull = false;
  /** The same type, where a JSDoc comment gives it. */
  docType?: string;

  /** Whether there is a value for each `this`, or one for all. */
  isPerReceiver = false;
  backing?: { name: string; is: "field" | "local" | "global" };
  /** For a getter that replaces itself, the attributes that it states. */
  replacement?: Attributes;
  /** For one that has a function of the user's do so. */
  via?: { call: t.CallExpression; isReturned: boolean; callee?: Value; needsLoading?: boolean };
  /** Whether it is deleted first, and so keeps none of its attributes. */
  isDeleted = false;
  /** Whether it becomes `lazy key = …`, which can be assigned. */
  takesValueForm = false;

  constructor(readonly getter: NodePath<Getter>) {
    const isLiteral = getter.isObjectMethod();
    this.owner = (isLiteral ? getter.parentPath : getter.parentPath.parentPath) as NodePath<Owner>;
    this.key = keyOf(getter.node);
    this.kind = isLiteral ? "literal" : isStatic(getter.node) ? "static" : "instance";
  }

  get statements(): NodePath<t.Statement>[] {
    return this.getter.get("body").get("body");
  }

  /** The nodes that serve only the laziness, and would go. */
  scaffolding(): Set<t.Node> {
    const goes = (node: t.Node): boolean =>
      this.cuts.some((cut) => contains(cut, node)) ||
      this.keeps.some(({ statement, value }) => contains(statement.node, node) && !contains(value, node));
    const declared = this.declarations.flatMap(({ node }) => [node, ...descendants(node)]);
    return new Set([...descendants(this.getter.node.body).filter(goes), ...declared]);
  }

  differs(name: DifferenceName, note: string): void {
    if (!this.differences.has(name)) this.differences.set(name, note);
  }

  leave(reason: string): this {
    this.obstacle ??= reason;
    return this;
  }

  /** Whether `node` is `this`, or the name of the class or literal that has the member as its own. */
  isHolder(wrapped: t.Node): boolean {
    const node = bare(wrapped);
    if (node.type !== "Identifier" || this.kind === "instance") return isThis(node);
    const binding = this.getter.scope.getBinding(node.name);
    const declared = binding?.constant && binding.path.node;
    if (!declared) return false;
    const isVariable = declared.type === "VariableDeclarator" && declared.id.type === "Identifier";
    return (isVariable && declared.init ? bare(declared.init) : declared) === this.owner.node;
  }
}
