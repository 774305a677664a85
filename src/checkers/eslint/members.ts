// Gives lazy members the shape under which rules that have never heard of them do the right thing.
// A parser cannot veto a report or a fix, so the shape of the tree is all there is to work with.

import { KEYWORD } from "../../syntax/nominate.js";
import { walk, type Match } from "../maskedTree.js";
import { addInitializerScope, deferFieldScope } from "./scopes.js";
import type { Node, ParseResult, Token } from "./types.js";

const WRAPPER = "LazyExpression";

export function reshapeMembers(result: ParseResult, matches: readonly Match<Node>[]): void {
  const checkerNodes = result.services?.esTreeNodeToTSNodeMap;
  function shareType(added: Node, original: Node): void {
    const checkerNode = checkerNodes?.get(original);
    if (checkerNode) checkerNodes?.set(added, checkerNode);
  }

  /** A node without tokens of its own, which keeps rules from matching on the expression in it. */
  function wrap(expression: Node): Node {
    const wrapper = { type: WRAPPER, expression, range: expression.range, loc: expression.loc };
    // Some rules walk all the enumerable fields of a node whose type they do not know.
    Object.defineProperty(wrapper, "parent", { writable: true });
    shareType(wrapper, expression);
    return wrapper;
  }

  /** From inside `value`, the member looks as if it had these `differences`. From outside, it does not. */
  function showAs(member: Node, value: Node, differences: Partial<Node>): void {
    const view = Object.assign(Object.create(member) as Node, differences, { value });
    // ESLint assigns every `parent` before it runs the rules.
    Object.defineProperty(value, "parent", { get: () => view, set() {}, configurable: true });
    shareType(view, member);
  }

  for (const { member, node } of matches) {
    const { value } = node;
    const inClass = member.parent.type === "ClassBody";
    node.lazy = true;
    if (!inClass) keepQuotes(node.key!, member.keyword.start + KEYWORD.length);
    // `no-useless-computed-key` takes `static constructor` for a valid name, as it is for a plain getter.
    else if ((node.key as Token).value === "constructor") node.key = wrap(node.key!);
    if (!value) continue;

    if (member.form === "getter") {
      // `getter-return` must not ask an async function for a value.
      if (value.async) showAs(node, value, { kind: node.kind, method: node.method });
      node.kind = "get";
      if (!inClass) node.method = false;

      const first = (value as Node & { body: { body: (Node & { argument?: Node })[] } }).body.body.at(0);
      if (inClass && first?.argument && isLiteral(first.argument)) first.argument = wrap(first.argument);
    } else if (inClass) {
      deferFieldScope(result.scopeManager, value);
      if (isLiteral(value)) node.value = wrap(value);
    } else {
      // `object-shorthand` would turn `lazy a: a` into `a`, and `lazy a: function () {}` into a getter.
      node.value = wrap(value);
      // As in a class field, the initializer has a `this`, a code path and a scope of its own.
      const asField = { type: "PropertyDefinition", static: false, decorators: [], parent: node.value };
      showAs(node, value, isSelfContained(value) ? {} : asField);
      addInitializerScope(result.scopeManager, node, node.value);
    }
  }

  // `prefer-object-spread` would turn `Object.assign({}, { lazy a: f() })`, which reads `a`, into `{ lazy a: f() }`.
  for (const call of assignCallsIn(result.ast)) {
    call.arguments = call.arguments.map((node) => (node.properties?.some(({ lazy }) => lazy) ? wrap(node) : node));
  }

  result.visitorKeys = { ...result.visitorKeys, [WRAPPER]: ["expression"] };
}

interface Call extends Node {
  callee: { name?: string; property?: { name?: string } };
  arguments: (Node & { properties?: Node[] })[];
}

function assignCallsIn(root: Node): Call[] {
  const calls: Call[] = [];
  walk(root, (node) => node.type === "CallExpression" && calls.push(node as Call));
  return calls.filter(({ callee }) => (callee.property ?? callee).name === "assign");
}

/** `quote-props` would turn `lazy"a"` into `lazya`, unless the name is one that needs its quotes. */
function keepQuotes(key: Token, keywordEnd: number): void {
  if (key.range[0] === keywordEnd && typeof key.value === "string") key.value += " ";
}

/** `class-literal-property-style` offers to rewrite a member with such a value, and leaves out the word. */
function isLiteral({ type }: Node): boolean {
  return type === "Literal" || type === "TemplateLiteral" || type === "TaggedTemplateExpression";
}

/** A function that means the same wherever it stands. */
function isSelfContained(value: Node): boolean {
  if (value.type !== "ArrowFunctionExpression") return value.type === "FunctionExpression";
  let usesThis = false;
  walk(value, ({ type }) => (usesThis ||= type === "ThisExpression"));
  return !usesThis;
}
