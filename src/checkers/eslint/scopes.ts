// The base parser took each initializer for code that runs at once. Rules know that a function runs later.

import type { Node, Scope, ScopeManager } from "./types.js";

const addedScopes = new WeakMap<ScopeManager, Map<Node, Scope>>();

/** A class field's initializer has a scope already. */
export function deferFieldScope(manager: ScopeManager, initializer: Node): void {
  const scope = manager.acquire(initializer);
  if (scope?.type === "class-field-initializer") scope.type = "function";
}

/** Moves what is in an object's `initializer` to a scope of its own. Outer members must come before those in them. */
export function addInitializerScope(manager: ScopeManager, member: Node, initializer: Node): void {
  const upper = innermostAround(member, manager.globalScope);
  const [references, otherReferences] = split(upper.references, ({ identifier }) => contains(initializer, identifier));
  const [childScopes, otherScopes] = split(upper.childScopes, ({ block }) => contains(initializer, block));

  const scope: Scope = {
    type: "function",
    block: initializer,
    isStrict: upper.isStrict,
    upper,
    get variableScope() {
      return scope;
    },
    childScopes,
    functionExpressionScope: false,
    variables: [],
    set: new Map(),
    references,
    through: [...references, ...childScopes.flatMap(({ through }) => through)],
  };

  for (const reference of references) reference.from = scope;
  for (const child of childScopes) {
    child.upper = scope;
    replaceVariableScope(child, upper.variableScope, scope);
  }
  upper.references = otherReferences;
  upper.childScopes = [...otherScopes, scope].sort((a, b) => a.block.range[0] - b.block.range[0]);
  register(manager, scope);
}

function register(manager: ScopeManager, scope: Scope): void {
  const added = addedScopes.get(manager) ?? new Map<Node, Scope>();
  if (added.size === 0) {
    const acquire = manager.acquire.bind(manager);
    manager.acquire = (node, inner) => added.get(node) ?? acquire(node, inner);
    addedScopes.set(manager, added);
  }
  added.set(scope.block, scope);
  manager.scopes.push(scope);
}

function innermostAround(node: Node, scope: Scope): Scope {
  const child = scope.childScopes.find(({ block }) => contains(block, node));
  return child ? innermostAround(node, child) : scope;
}

function replaceVariableScope(scope: Scope, before: Scope, after: Scope): void {
  if (scope.variableScope !== before) return;
  scope.variableScope = after;
  for (const child of scope.childScopes) replaceVariableScope(child, before, after);
}

function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

function split<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  return [items.filter(test), items.filter((item) => !test(item))];
}
