// The fast path of `cache: "slot"`: a simple literal becomes its leading members, and steps that add
// the rest in order. All its objects share one accessor for each lazy member.
//
//   { a: 1, lazy b: f(), c: 3 }
//
//   _lazyObject({ a: 1 }, _b, function () { return f(); }, _assignMembers, { c: 3 })
//   function _b(object, initializer) { _b = _slotStep("b", { … }, …); _b(object, initializer); }

import type { NodePath, types as t } from "@babel/core";
import type { MemberOptions } from "../options.js";
import { pureAt } from "./droppable.js";
import {
  attributesOf,
  getterBodyOf,
  isLazy,
  isRetried,
  keyString,
  knownKey,
  LITERAL_DEFAULTS,
  locateAt,
  needsItsMethod,
  optionsArgument,
  type LazyNode,
} from "./member.js";
import type { Output } from "./output.js";

type Member = t.ObjectExpression["properties"][number];

/** Engines limit the arguments of a call. */
const MOST_MEMBERS = 1000;

/** Whether adding the members one by one gives what the engine would. */
export function isSimpleLiteral(output: Output, node: t.ObjectExpression, options: Required<MemberOptions>): boolean {
  if (options.cache !== "slot" || options.resettable || output.requests.keepsSource) return false;
  const members = node.properties;
  const rest = members.slice(members.findIndex(isLazy));
  const isAccessor = (member: Member): boolean => member.type === "ObjectMethod" && member.kind !== "method";
  function canBeAdded(member: Member): boolean {
    const key = knownKey(member);
    // An assignment to a key of `Object.prototype` fails if that is frozen.
    if (key === undefined || (isLazy(member) ? isRetried(member, options) : key in Object.prototype)) return false;
    const code =
      member.type === "ObjectMethod" ? [member.body, ...member.params] : isLazy(member) ? [member.value] : [];
    return !code.some((part) => needsItsMethod(output, part));
  }
  return (
    rest.length <= MOST_MEMBERS &&
    !members.some((member) => isAccessor(member) || knownKey(member) === "__proto__") &&
    new Set(rest.map(knownKey)).size === rest.length &&
    rest.every(canBeAdded)
  );
}

export function lowerSimpleLiteral(
  output: Output,
  path: NodePath<t.ObjectExpression>,
  options: Required<MemberOptions>,
): t.Expression {
  const { t } = output;
  let part = t.objectExpression([]);
  const args: t.Expression[] = [part];
  for (const member of path.node.properties) {
    if (isLazy(member)) {
      const key = knownKey(member) as string;
      const body = getterBodyOf(output, member, () => t.stringLiteral(key));
      // On the initializer, where a hint to a coverage tool has its effect.
      const initializer = t.inheritsComments(locateAt(member, t.functionExpression(null, [], body)), member);
      args.push(declareStep(output, member, key, options), t.inheritsComments(initializer, member.key));
      continue;
    }
    if (part !== args.at(-1)) args.push(output.helper("assignMembers"), (part = t.objectExpression([])));
    part.properties.push(member);
  }
  return pureAt(output, path, output.call("lazyObject", ...args));
}

function declareStep(output: Output, node: LazyNode, key: string, options: Required<MemberOptions>): t.Identifier {
  const { t, template } = output;
  const attributes = attributesOf(node, options);
  const [stated = t.objectExpression([])] = optionsArgument(output, attributes, LITERAL_DEFAULTS);
  const step = output.call("slotStep", keyString(output, node, key), stated, output.copyOf("literalSlot"));
  const name = output.globalName(key, JSON.stringify([key, attributes]));
  const id = (): t.Identifier => t.identifier(name);
  output.declare(
    template.statement.ast`
      function ${id()}(object, initializer) {
        ${id()} = ${step};
        ${id()}(object, initializer);
      }
    ` as t.FunctionDeclaration,
  );
  return id();
}
