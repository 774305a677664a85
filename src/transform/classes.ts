// Lowers the lazy members of a class to accessors, each with a private static field for its record.
//
//   class A { lazy x = f(); }
//
//   class A {
//     static #_x = _instanceMember(this, "x");
//     get x() { …; return _keepValue(A.#_x, this, f()); … }
//     set x(_value) { _keepValue(A.#_x, this, _value, true); }
//   }

import type { NodePath, types as t } from "@babel/core";
import type { MemberOptions } from "../options.js";
import { accessorsOf, type ClassMember } from "./accessors.js";
import { bindClassName, enclosingFunction, memoizeKey } from "./bindings.js";
import { Claims } from "./claims.js";
import { isDroppable, wrapClass } from "./droppable.js";
import { withoutReplacedMembers } from "./duplicates.js";
import { attributesOf, isGetterForm, isLazy, isRetried, knownKey } from "./member.js";
import type { Output } from "./output.js";
import { createRecord, neighboursIn } from "./records.js";

type Element = t.ClassBody["body"][number];

export function lowerClass(output: Output, path: NodePath<t.Class>, options: Required<MemberOptions>): void {
  const { t } = output;
  const elements = path.node.body.body;
  const declaredName = path.node.id?.name;
  const wrapper = isDroppable(output, path) ? t.arrowFunctionExpression([], t.blockStatement([])) : undefined;
  const keyOwner = wrapper ?? enclosingFunction(path);
  const neighbours = neighboursIn(path.node);
  const claims = new Claims(Boolean(path.node.superClass));
  let binding: ReturnType<typeof bindClassName> | undefined;
  let earlyClaimName: string | undefined;

  // Records and slots come first, so that any field may read a lazy member that follows it.
  const records: Element[] = [];
  const slots: Element[] = [];
  const earlyClaims: t.Expression[] = [];
  const body: Element[] = [];
  const field = (name: string, value: t.Expression | null, isStatic: boolean): Element =>
    t.classPrivateProperty(output.privateName(name), value, null, isStatic);

  for (const node of withoutReplacedMembers(elements)) {
    if (!isLazy(node)) {
      claims.notePlain(node);
      body.push(node);
      continue;
    }

    // A comment between two members belongs to both. One on a line of its own is left to the next, as a hint must be.
    if (node !== elements.at(-1))
      node.trailingComments &&= node.trailingComments.filter(({ loc }) => loc?.start.line === node.loc?.end.line);

    const member = describe(output, node, options, keyOwner);
    const { attributes, slot } = member;
    if (slot) slots.push(field(slot.value, null, node.static), field(slot.ready, null, node.static));
    if (t.isPrivateName(node.key)) {
      body.push(...accessorsOf(output, member));
      continue;
    }

    const { className, namedClass } = (binding ??= bindClassName(output, path));
    const recordName = output.uniqueName(hintFor(node));
    const record = (): t.Expression => t.memberExpression(t.identifier(className), output.privateName(recordName));
    let created = createRecord(output, member, records.length === 0 ? namedClass : t.thisExpression(), neighbours);
    if (node.static && options.resettable) created = output.pureCall("resettableStatic", created);
    if (claims.isEarly(attributes)) {
      earlyClaimName ??= output.uniqueName("claim");
      earlyClaims.push(output.call("claimInherited", record(), t.thisExpression()));
      // A slot's early value is no property, so the claim cannot mistake it.
      if (!slot) created = output.pureCall("watchEarlyValues", created, hasField(output, earlyClaimName));
    }
    records.push(field(recordName, created, true));
    body.push(...accessorsOf(output, { ...member, record }));

    const inPlace = claims.inPlace(knownKey(node), attributes);
    if (inPlace)
      body.push(field(output.uniqueName("claim"), output.call(inPlace, record(), t.thisExpression()), node.static));
  }

  if (earlyClaimName) {
    const calls = earlyClaims.length > 1 ? t.sequenceExpression(earlyClaims) : earlyClaims[0];
    slots.push(field(earlyClaimName, calls, false));
  }
  path.node.body.body = [...records, ...slots, ...body];
  if (wrapper && records.length > 0) wrapClass(output, path, wrapper, declaredName);
}

function describe(
  output: Output,
  node: ClassMember["node"],
  options: Required<MemberOptions>,
  keyOwner: t.Function | undefined,
): ClassMember {
  const isPrivate = node.key.type === "PrivateName";
  const attributes = attributesOf(node, isPrivate ? { ...options, writable: true } : options);
  if (node.static) attributes.static = true;
  if (!isGetterForm(node) && !node.value) attributes.late = true;

  const name = knownKey(node);
  const key = name === undefined ? memoizeKey(output, keyOwner, node) : () => output.t.stringLiteral(name);
  const member = { node, attributes, key, isRetried: isRetried(node, options) };
  if (!isPrivate && options.cache !== "slot") return member;
  const slot = { value: output.uniqueName(`${hintFor(node)}Value`), ready: output.uniqueName(`${hintFor(node)}Ready`) };
  return { ...member, slot };
}

function hasField(output: Output, name: string): t.Expression {
  const { t } = output;
  return t.arrowFunctionExpression(
    [t.identifier("object")],
    t.binaryExpression("in", output.privateName(name), t.identifier("object")),
  );
}

function hintFor(node: t.Node): string {
  return knownKey(node)?.replace("#", "") ?? "computed";
}
