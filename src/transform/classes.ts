// Lowers the lazy members of a class to accessors, each with a private static field for its record.
//
//   class A { lazy x = f(); }
//
//   class A {
//     static #_x = _lazyField(this, "x", { … }, _keepField);
//     get x() { return _readField(A.#_x, this, function () { return f(); }); }
//     set x(_value) { _writeLazy(A.#_x, this, _value); }
//   }

import type { NodePath, types as t } from "@babel/core";
import type { MemberOptions } from "../options.js";
import { accessorsOf, type ClassMember } from "./accessors.js";
import { bindClassName, enclosingFunction, memoizeKey } from "./bindings.js";
import { isDroppable, wrapClass } from "./droppable.js";
import { withoutReplacedMembers } from "./duplicates.js";
import { attributesOf, isGetterForm, isLazy, knownKey } from "./member.js";
import type { Output } from "./output.js";
import { createRecord, mayHold } from "./records.js";

type Element = t.ClassBody["body"][number];

export function lowerClass(output: Output, path: NodePath<t.Class>, options: Required<MemberOptions>): void {
  const { t } = output;
  const declaredName = path.node.id?.name;
  const wrapper = isDroppable(output, path) ? t.arrowFunctionExpression([], t.blockStatement([])) : undefined;
  let binding: ReturnType<typeof bindClassName> | undefined;
  // Records and slots come first, so that any field may read a lazy member that follows it.
  const records: Element[] = [];
  const slots: Element[] = [];
  const earlyClaims: t.Expression[] = [];
  const body: Element[] = [];
  const fields = { instance: new Set<string | undefined>(), static: new Set<string | undefined>() };
  const setterKeys = new Set(
    path.node.body.body.filter((node) => t.isClassMethod(node, { kind: "set" })).map(knownKey),
  );

  for (const node of withoutReplacedMembers(path.node.body.body)) {
    if (!isLazy(node)) {
      if (t.isClassProperty(node) && !node.declare) fields[node.static ? "static" : "instance"].add(knownKey(node));
      body.push(node);
      continue;
    }

    const name = knownKey(node);
    const hint = name?.replace("#", "") ?? "computed";
    const isPrivate = t.isPrivateName(node.key);
    const attributes = attributesOf(node, isPrivate ? { ...options, writable: true } : options);
    if (node.static) attributes.static = true;
    if (!isGetterForm(node) && !node.value) attributes.late = true;
    const key =
      name === undefined ? memoizeKey(output, wrapper ?? enclosingFunction(path), node) : () => t.stringLiteral(name);
    const member: ClassMember = { node, attributes, key };

    if (isPrivate || options.cache === "slot") {
      member.slot = { value: output.uniqueName(`${hint}Value`), ready: output.uniqueName(`${hint}Ready`) };
      slots.push(
        privateField(output, member.slot.value, null, node.static),
        privateField(output, member.slot.ready, null, node.static),
      );
    }
    if (isPrivate) {
      body.push(...accessorsOf(output, member));
      continue;
    }

    const { className, namedClass } = (binding ??= bindClassName(output, path));
    const recordName = output.uniqueName(hint);
    const record = (member.record = () => t.memberExpression(t.identifier(className), output.privateName(recordName)));
    const created = createRecord(output, member, records.length === 0 ? namedClass : t.thisExpression(), setterKeys);
    records.push(
      privateField(
        output,
        recordName,
        node.static && options.resettable ? output.pureCall("resettableStatic", created) : created,
        true,
      ),
    );
    body.push(...accessorsOf(output, member));

    // Unlike an accessor, a field replaces an earlier field and has a place in the key order.
    const earlier = fields[node.static ? "static" : "instance"];
    const mayReplace = mayHold(earlier, name);
    const claim = (helper: "claimField" | "claimEnumerableField" | "claimStatic"): t.Expression =>
      output.call(helper, record(), t.thisExpression());
    const runHere = (call: t.Expression): number =>
      body.push(privateField(output, output.uniqueName("claim"), call, node.static));
    if (node.static) {
      if (mayReplace || (attributes.enumerable && earlier.size > 0)) runHere(claim("claimStatic"));
      continue;
    }
    if (path.node.superClass && !attributes.enumerable) earlyClaims.push(claim("claimField"));
    if (attributes.enumerable) runHere(claim("claimEnumerableField"));
    else if (mayReplace) runHere(claim("claimField"));
  }

  if (earlyClaims.length > 0) {
    const claims = earlyClaims.length > 1 ? t.sequenceExpression(earlyClaims) : earlyClaims[0];
    slots.push(privateField(output, output.uniqueName("claim"), claims, false));
  }
  path.node.body.body = [...records, ...slots, ...body];
  if (wrapper && records.length > 0) wrapClass(output, path, wrapper, declaredName);
}

function privateField(output: Output, name: string, value: t.Expression | null, isStatic: boolean): Element {
  return output.t.classPrivateProperty(output.privateName(name), value, null, isStatic);
}
