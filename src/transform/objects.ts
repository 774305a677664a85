// Lowers an object literal to its plain leading members, and steps that add the rest in order.
//
//   { a: 1, lazy b: f(), c: 3 }
//
//   _lazyObject({ a: 1 }, _b, function () { return f(); }, _assignMembers, { c: 3 })
//   function _b(object, initializer) { _b = _lazyProperty("b", { … }); _b(object, initializer); }

import type { NodePath, types as t } from "@babel/core";
import type { MemberOptions } from "../options.js";
import { enclosingFunction, memoizeKey } from "./bindings.js";
import { pureAt } from "./droppable.js";
import {
  attributesOf,
  captureNewTarget,
  initializerBody,
  isGetterForm,
  isLazy,
  knownKey,
  locateAt,
  usesSuper,
  type LazyNode,
} from "./member.js";
import type { Output } from "./output.js";

type Member = t.ObjectExpression["properties"][number];
type Pair = [step: t.Expression, part: t.Expression];

/** Engines limit the arguments of a call, so a huge literal is built by several. */
const MOST_ARGUMENTS = 2000;

interface Literal {
  output: Output;
  path: NodePath;
  options: Required<MemberOptions>;
  /** Members that use `super`. */
  superUsers: Set<Member>;
  /** Whether every key is known, and stands once. */
  hasDistinctKeys: boolean;
  /** Whether the literal needs `finishLiteral`. */
  replaceable: boolean;
  setsPrototype: boolean;
}

export function lowerObject(
  output: Output,
  path: NodePath<t.ObjectExpression>,
  options: Required<MemberOptions>,
): t.Expression {
  const { t } = output;
  const { node } = path;
  const members = node.properties;
  const firstLazy = members.findIndex(isLazy);
  const rest = members.slice(firstLazy);

  // A spread among the leading members adds only data properties, which any step can replace.
  const keys = members.filter((member, index) => index > firstLazy || !t.isSpreadElement(member)).map(knownKey);
  const hasDistinctKeys = !keys.includes(undefined) && new Set(keys).size === keys.length;
  const mayOutliveValue = rest.slice(1).some((member) => isLazy(member) || t.isObjectMethod(member, { kind: "get" }));
  const locksAtOnce = options.cache === "slot" && !options.configurable;
  const literal: Literal = {
    output,
    path,
    options,
    superUsers: new Set(members.filter((member) => memberUsesSuper(output, member))),
    hasDistinctKeys,
    replaceable: !hasDistinctKeys && (mayOutliveValue || locksAtOnce),
    setsPrototype: members.some(isPrototypeSetter),
  };

  const pairs = splitIntoParts(rest).map((part): Pair => {
    const [first] = part;
    if (isLazy(first)) return lazyPair(literal, first);
    if (!isPrototypeSetter(first)) return plainPair(literal, part);
    t.inheritsComments(first, first.key);
    return [output.helper("setPrototype"), t.inheritsComments(first.value, first) as t.Expression];
  });
  const args = pairs.flat();
  if (literal.replaceable) args.push(output.helper("finishLiteral"));
  let object: t.Expression = t.objectExpression(members.slice(0, firstLazy));
  for (let start = 0; start < args.length; start += MOST_ARGUMENTS) {
    object = pureAt(output, path, output.call("lazyObject", object, ...args.slice(start, start + MOST_ARGUMENTS)));
  }
  return locateAt(node, object);
}

/** Runs of data members stay together. An accessor starts a part, so that it meets what came before it. */
function splitIntoParts(members: readonly Member[]): Member[][] {
  const standsAlone = (member: Member): boolean => isLazy(member) || isPrototypeSetter(member);
  const parts: Member[][] = [];
  for (const member of members) {
    const part = parts.at(-1);
    if (!part || standsAlone(part[0]) || standsAlone(member) || isAccessor(member)) parts.push([member]);
    else part.push(member);
  }
  return parts;
}

function plainPair({ output, superUsers, hasDistinctKeys, setsPrototype }: Literal, part: Member[]): Pair {
  // Assignment is definition where no setter or read-only property can stand in the way.
  const canAssign =
    hasDistinctKeys &&
    !setsPrototype &&
    part.every((member) => !isAccessor(member) && !(String(knownKey(member)) in Object.prototype));
  const step = output.helper(canAssign ? "assignMembers" : "appendMembers");
  const needsSuper = part.some((member) => superUsers.has(member));
  return [needsSuper ? output.pureCall("withSuper", step) : step, output.t.objectExpression(part)];
}

function lazyPair(literal: Literal, node: LazyNode & Member): Pair {
  const { output, path } = literal;
  const { t } = output;
  const key = knownKey(node);
  // What the initializer needs from the moment of definition, by the name under which it gets it.
  const captured = new Map<string, t.Expression>();
  const newTarget = isGetterForm(node) ? undefined : captureNewTarget(output, node.value);
  if (newTarget) captured.set(newTarget, t.metaProperty(t.identifier("new"), t.identifier("target")));
  const body = initializerBody(output, node, () => {
    if (key !== undefined) return t.stringLiteral(key);
    const variable = memoizeKey(output, enclosingFunction(path), node);
    captured.set(variable().name, variable());
    return variable();
  });
  const isAsync = isGetterForm(node) && node.async;

  let step = stepFor(literal, node, key);
  let part: t.Expression;
  if (literal.superUsers.has(node)) {
    const method = t.objectMethod("method", t.identifier("initializer"), [], body, false, false, isAsync);
    part = t.objectExpression([locateAt(node, method)]);
    step = output.pureCall("withSuper", step, t.stringLiteral("initializer"));
  } else {
    part = locateAt(node, t.functionExpression(null, [], body, false, isAsync));
  }
  if (captured.size > 0) {
    const params = [...captured.keys()].map((name) => t.identifier(name));
    part = t.callExpression(t.arrowFunctionExpression(params, part), [...captured.values()]);
  }

  if (key !== undefined) t.inheritsComments(node, node.key);
  // On the initializer, where a hint to a coverage tool has its effect.
  return [step, t.inheritsComments(part, node)];
}

function stepFor(
  { output, options, superUsers, replaceable }: Literal,
  node: LazyNode,
  key: string | undefined,
): t.Expression {
  const { t, template } = output;
  const attributes = attributesOf(node, options);
  if (replaceable && options.cache === "slot") attributes.replaceable = true;
  const args: t.Expression[] = [
    key === undefined ? output.pureCall("toKey", node.key as t.Expression) : t.stringLiteral(key),
    t.valueToNode(attributes),
  ];
  const helper = options.cache === "slot" ? "lazySlotProperty" : "lazyProperty";
  if (options.cache === "slot") args.push(output.copyOf("literalSlot"));
  const create = options.resettable
    ? output.pureCall("resettableProperty", output.helper(helper), ...args)
    : output.pureCall(helper, ...args);

  // Objects share an accessor only under one key. Nor can they with `super`: the object reached
  // may come from the same literal, and a shared getter could not tell the two apart.
  if (key === undefined || superUsers.size > 0) return create;

  const name = output.globalName(key, JSON.stringify([key, attributes, options]));
  const id = (): t.Identifier => t.identifier(name);
  output.declare(
    template.statement.ast`
      function ${id()}(object, initializer) {
        ${id()} = ${t.removeComments(create)};
        ${id()}(object, initializer);
      }
    ` as t.FunctionDeclaration,
  );
  return id();
}

function memberUsesSuper(output: Output, member: Member): boolean {
  if (member.type === "ObjectMethod") return [member.body, ...member.params].some((code) => usesSuper(output, code));
  return member.type === "ObjectProperty" && isLazy(member) && usesSuper(output, member.value);
}

function isAccessor(member: Member): boolean {
  return member.type === "ObjectMethod" && member.kind !== "method";
}

function isPrototypeSetter(member: Member): member is t.ObjectProperty {
  return member.type === "ObjectProperty" && !member.computed && !member.shorthand && knownKey(member) === "__proto__";
}
