// Lowers the lazy members of a class to accessors, each with a private static field for its record.
//
//   class A { lazy x = f(); }
//
//   class A {
//     static #_x = _instanceMember(this, "x");
//     get x() { const _read = _startRead(A.#_x, this); …; return _finishRead(_read, f()); … }
//     set x(_value) { _assignValue(A.#_x, this, _value); }
//   }

import type { NodePath, types as t } from "@babel/core";
import type { MemberOptions } from "../options.js";
import { accessorsOf, type ClassMember } from "./accessors.js";
import { bindClassName, memoizeKey, variableOwnerOf } from "./bindings.js";
import { Claims } from "./claims.js";
import { withoutReplacedMembers } from "./duplicates.js";
import { attributesOf, isGetterForm, isLazy, isRetried, keyString, knownKey } from "./member.js";
import type { Output, VariableOwner } from "./output.js";
import { createRecord, setterKeysIn } from "./records.js";
import { wrapClass, wrapperFor } from "./wrappers.js";

type Element = t.ClassBody["body"][number];

export function lowerClass(output: Output, path: NodePath<t.Class>, options: Required<MemberOptions>): void {
  const { t } = output;
  const elements = path.node.body.body;
  const declaredName = path.node.id?.name;
  const wrapper = wrapperFor(output, path);
  const keyOwner = wrapper?.arrow ?? variableOwnerOf(path);
  const setterKeys = setterKeysIn(path.node);
  const claims = new Claims(Boolean(path.node.superClass));
  let binding: ReturnType<typeof bindClassName> | undefined;

  // Records and slots come first, so that any field may read a lazy member that follows it.
  const records: Element[] = [];
  const slots: Element[] = [];
  const overriding: t.Expression[] = [];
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
    if (slot) slots.push(field(slot.value, null, node.static), field(slot.status, null, node.static));
    if (t.isPrivateName(node.key)) {
      body.push(...accessorsOf(output, member));
      continue;
    }

    const { className, namedClass } = (binding ??= bindClassName(output, path, wrapper?.arrow));
    const recordName = output.uniqueName(hintFor(node));
    const record = (): t.Expression => t.memberExpression(t.identifier(className), output.privateName(recordName));
    let created = createRecord(output, member, records.length === 0 ? namedClass : t.thisExpression(), setterKeys);
    if (node.static && options.resettable) created = output.pureCall("resettableStatic", created);
    if (claims.isEarly(attributes))
      overriding.push(t.memberExpression(t.thisExpression(), output.privateName(recordName)));
    records.push(field(recordName, created, true));
    body.push(...accessorsOf(output, { ...member, record }));

    const inPlace = claims.inPlace(knownKey(node), attributes);
    if (inPlace)
      body.push(field(output.uniqueName("claim"), output.call(inPlace, record(), t.thisExpression()), node.static));
  }

  if (binding && overriding.length > 0) {
    const [listName, claimName] = [output.uniqueName("overriding"), output.uniqueName("claim")];
    const watched = output.pureCall("overridingBase", t.arrayExpression(overriding), hasField(output, claimName));
    const list = t.memberExpression(t.identifier(binding.className), output.privateName(listName));
    records.push(field(listName, watched, true));
    slots.push(field(claimName, output.call("claimFromBase", list, t.thisExpression()), false));
  }
  path.node.body.body = [...records, ...slots, ...body];
  // Bundlers drop a class without records as it is. One without a name would no longer infer it.
  const isWrapped = wrapper && (wrapper.isPure ? records.length > 0 : path.node.id);
  if (isWrapped) wrapClass(output, path, wrapper, declaredName);
}

function describe(
  output: Output,
  node: ClassMember["node"],
  options: Required<MemberOptions>,
  keyOwner: VariableOwner,
): ClassMember {
  const isPrivate = node.key.type === "PrivateName";
  const attributes = attributesOf(node, isPrivate ? { ...options, writable: true } : options);
  if (node.static) attributes.static = true;
  if (!isGetterForm(node) && !node.value) attributes.late = true;

  const name = knownKey(node);
  const key = name === undefined ? memoizeKey(output, keyOwner, node) : () => keyString(output, node, name);
  const member = { node, attributes, key, isRetried: isRetried(node, options) };
  if (!isPrivate && options.cache !== "slot") return member;
  const slot = {
    value: output.uniqueName(`${hintFor(node)}Value`),
    status: output.uniqueName(`${hintFor(node)}Status`),
  };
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
