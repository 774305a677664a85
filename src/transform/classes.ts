// Lowers the lazy members of a class to accessors, each with a private static field for its record.
//
//   class A { lazy x = f(); }
//
//   class A {
//     static #_x = _lazyMember(this, "x", { … });
//     get x() { return _readField(A.#_x, this, function () { return f(); }); }
//     set x(_value) { _writeLazy(A.#_x, this, _value); }
//   }

import type { NodePath, types as t } from "@babel/core";
import type { Attributes } from "../helpers/types.js";
import type { MemberOptions } from "../options.js";
import { bindClassName, memoizeKey } from "./bindings.js";
import { withoutReplacedMembers } from "./duplicates.js";
import {
  attributesOf,
  initializerBody,
  isGetterForm,
  isLazy,
  knownKey,
  locateAt,
  usesSuper,
  type LazyNode,
} from "./member.js";
import type { Output } from "./output.js";

type Element = t.ClassBody["body"][number];
type LazyElement = LazyNode & Element;

/** One lazy member, and builders for the expressions that refer to it. */
interface Lowering {
  output: Output;
  node: LazyElement;
  attributes: Attributes;
  /** The private field that holds the value, if one does. */
  slot: string | undefined;
  record: () => t.Expression;
  key: () => t.Expression;
}

export function lowerClass(output: Output, path: NodePath<t.Class>, options: Required<MemberOptions>): void {
  const { t } = output;
  const { className, namedClass } = bindClassName(output, path);
  // Records and slots come first, so that any field may read a lazy member that follows it.
  const records: Element[] = [];
  const slots: Element[] = [];
  const earlyClaims: t.Expression[] = [];
  const body: Element[] = [];
  const fields = { instance: new Set<string | undefined>(), static: new Set<string | undefined>() };

  for (const node of withoutReplacedMembers(path.node.body.body)) {
    if (!isLazy(node)) {
      if (t.isClassProperty(node) && !node.declare) fields[node.static ? "static" : "instance"].add(knownKey(node));
      body.push(node);
      continue;
    }

    const name = knownKey(node);
    const hint = name?.replace("#", "") ?? "computed";
    const recordName = output.uniqueName(hint);
    const attributes = attributesOf(node, options);
    if (node.static) attributes.static = true;
    if (!isGetterForm(node) && !node.value) attributes.late = true;

    const record = (): t.Expression => t.memberExpression(t.identifier(className), privateName(output, recordName));
    const lowering: Lowering = {
      output,
      node,
      attributes,
      slot: attributes.private || options.cache === "slot" ? output.uniqueName(`${hint}Value`) : undefined,
      record,
      key: name === undefined ? memoizeKey(output, path, node) : () => t.stringLiteral(name),
    };

    records.push(
      privateField(
        output,
        recordName,
        createRecord(lowering, records.length === 0 ? namedClass : t.thisExpression()),
        true,
      ),
    );
    if (lowering.slot) slots.push(privateField(output, lowering.slot, null, node.static));
    body.push(getterOf(lowering));
    if (attributes.writable || attributes.late) body.push(setterOf(lowering));
    if (attributes.private) continue;

    // Unlike an accessor, a field replaces an earlier field and has a place in the key order.
    const earlier = fields[node.static ? "static" : "instance"];
    const mayReplace = name === undefined ? earlier.size > 0 : earlier.has(name) || earlier.has(undefined);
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
}

function createRecord({ output, attributes, slot, key }: Lowering, owner: t.Expression): t.Expression {
  const { t, template } = output;
  const args = [owner, key(), t.valueToNode(attributes)];
  if (!slot) return output.pureCall("lazyMember", ...args);

  const field = (): t.Expression => t.memberExpression(t.identifier("object"), privateName(output, slot));
  const hasField = t.binaryExpression("in", privateName(output, slot), t.identifier("object"));
  const access = template.expression.ast`{
    load: object => ${hasField} && { value: ${field()} },
    save: (object, value) => ${field()} = value
  }`;
  return output.pureCall("lazySlotMember", ...args, access);
}

function getterOf(lowering: Lowering): Element {
  const { output, node, attributes, slot, record } = lowering;
  const { t } = output;
  const read = attributes.private ? "readLazy" : attributes.static ? "readStatic" : "readField";
  const statements: t.Statement[] = [
    t.returnStatement(output.call(read, record(), t.thisExpression(), initializerOf(lowering))),
  ];

  if (slot) {
    const value = (): t.Expression => t.memberExpression(t.thisExpression(), privateName(output, slot));
    const isFilled = t.binaryExpression("!==", value(), t.unaryExpression("void", t.numericLiteral(0)));
    const hasSlot = t.binaryExpression("in", privateName(output, slot), t.thisExpression());
    statements.unshift(
      t.ifStatement(
        attributes.private ? isFilled : t.logicalExpression("&&", hasSlot, isFilled),
        t.returnStatement(value()),
      ),
    );
  }

  const getter = accessor(lowering, "get", node.key, [], statements);
  const type = isGetterForm(node) ? node.returnType : node.typeAnnotation;
  if (type) getter.returnType = type;
  return t.inheritsComments(getter, node);
}

function initializerOf({ output, node, attributes, record }: Lowering): t.Expression {
  const { t } = output;
  if (attributes.late)
    return t.functionExpression(
      null,
      [],
      t.blockStatement([t.expressionStatement(output.call("unassigned", record()))]),
    );

  const name = knownKey(node);
  const body = initializerBody(
    output,
    node,
    name === undefined ? t.memberExpression(record(), t.identifier("key")) : t.stringLiteral(name),
  );
  const isAsync = isGetterForm(node) && node.async;
  // Only an arrow can reach `super`, but capturing `this` would slow every call of the getter.
  return locateAt(
    node,
    usesSuper(output, body)
      ? t.arrowFunctionExpression([], body, isAsync)
      : t.functionExpression(null, [], body, false, isAsync),
  );
}

function setterOf(lowering: Lowering): Element {
  const { output, node, attributes, record, key } = lowering;
  const { t } = output;
  const value = output.sharedName("value");
  const write = output.call(
    attributes.writable ? "writeLazy" : "writeOnce",
    record(),
    t.thisExpression(),
    t.identifier(value),
  );
  const setterKey = knownKey(node) === undefined ? key() : t.removeComments(t.cloneNode(node.key));
  return accessor(lowering, "set", setterKey, [t.identifier(value)], [t.expressionStatement(write)]);
}

function accessor(
  { output: { t }, node }: Lowering,
  kind: "get" | "set",
  key: t.Expression | t.PrivateName,
  params: t.Identifier[],
  statements: t.Statement[],
): t.ClassMethod | t.ClassPrivateMethod {
  const body = t.blockStatement(statements);
  return t.isPrivateName(key)
    ? t.classPrivateMethod(kind, key, params, body, node.static)
    : t.classMethod(kind, key, params, body, "computed" in node && node.computed, node.static);
}

function privateName({ t }: Output, name: string): t.PrivateName {
  return t.privateName(t.identifier(name));
}

function privateField(output: Output, name: string, value: t.Expression | null, isStatic: boolean): Element {
  return output.t.classPrivateProperty(privateName(output, name), value, null, isStatic);
}
