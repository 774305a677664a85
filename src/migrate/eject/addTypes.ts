// Makes lowered code pass TypeScript's strict checks, with each member's type as it was.
// The helpers bring their own types. The fields and variables that lowering has added are `any`.

import { types as t } from "@babel/core";
import { mapChildren } from "../../lower/children.js";
import type { Original } from "../../lower/original.js";
import type { Script } from "../../lower/printer.js";
import { isLazy } from "../../transform/member.js";
import { bare, isFunction, keyOf } from "../nodes.js";
import { LiteralTypes } from "./literalTypes.js";

const any = (): t.TSTypeAnnotation => t.tsTypeAnnotation(t.tsAnyKeyword());

/** `helpers` gains those that the types need. `isWritable` is the option for literals. */
export function addTypes(
  source: string,
  { file, original }: Script,
  helpers: Map<string, string>,
  isWritable: boolean,
): void {
  const members = original.nodes().filter(isLazy);
  const optionalKeys = new Set(
    members.filter((member) => "optional" in member && member.optional).map(({ key }) => key),
  );
  const literals = new LiteralTypes(original, helpers, isWritable);
  const ancestors: t.Node[] = [];

  /** `outer` is the new getter that holds `node` with only new nodes in between. */
  function visit(node: t.Node, outer?: t.Method): t.Node {
    const getter = original.has(node) ? undefined : t.isMethod(node, { kind: "get" }) ? node : outer;
    if (getter === node && optionalKeys.has(original.firstIn(getter.key) as t.Expression)) spellOutOptional(getter);
    ancestors.push(node);
    mapChildren(node, (child) => visit(child, getter));
    ancestors.pop();
    if (t.isClass(node)) excuseClass(node, original);
    if (original.has(node)) return literals.keepType(node, ancestors);
    annotate(node, getter, original, source);
    return node;
  }

  visit(file.program);
}

/** A getter cannot be optional, so its type has to say that. */
function spellOutOptional(getter: t.Method): void {
  if (!t.isTSTypeAnnotation(getter.returnType)) return;
  const type = getter.returnType.typeAnnotation;
  const isLoose = /^TS(?:Function|Constructor|Conditional)Type$/.test(type.type);
  const union = t.tsUnionType([isLoose ? t.tsParenthesizedType(type) : type, t.tsUndefinedKeyword()]);
  getter.returnType = t.tsTypeAnnotation(union);
}

/** Types a new node, which stands in `getter` if that is given. */
function annotate(node: t.Node, getter: t.Method | undefined, original: Original, source: string): void {
  const holdsOwnCode = (holder: t.Node): boolean => original.firstIn(holder) !== undefined;
  const type = getter?.returnType as t.TSTypeAnnotation | undefined;
  const stated = (): t.TSTypeAnnotation => copyOf(type as t.TSTypeAnnotation, original, source);
  switch (node.type) {
    case "ClassPrivateProperty":
      if (!node.value) node.typeAnnotation = any();
      break;
    case "VariableDeclarator":
      if (!node.init) (node.id as t.Identifier).typeAnnotation = any();
      else if (type && holdsOwnCode(node)) (node.id as t.Identifier).typeAnnotation = stated();
      break;
    case "ReturnStatement": {
      // So that the getter has the type of its initializer alone.
      const isSlot = t.isMemberExpression(node.argument) && t.isPrivateName(node.argument.property);
      if (getter && !type && isSlot && !holdsOwnCode(node) && holdsOwnCode(getter.body))
        node.argument = t.tsAsExpression(node.argument!, t.tsNeverKeyword());
      break;
    }
    case "ObjectProperty":
      // In `{ key: () => … }.key`, which names a function, its parameters would lose the member's type.
      if (type && isFunction(bare(node.value)) && original.has(node.value))
        node.value = t.tsSatisfiesExpression(
          t.parenthesizedExpression(node.value as t.Expression),
          stated().typeAnnotation,
        );
      break;
    case "ArrowFunctionExpression":
      // The body of a getter form.
      if (original.has(node.body) && t.isBlockStatement(node.body)) node.returnType = type && stated();
      // Its parameters are temporaries, for which it is called with no arguments.
      else if (holdsOwnCode(node))
        for (const name of node.params) Object.assign(name, { optional: true, typeAnnotation: any() });
      break;
    case "ObjectMethod":
      // It reads or writes a slot's private fields.
      if (node.kind === "method") (node.params[0] as t.Identifier).typeAnnotation = any();
      break;
    case "ClassMethod":
      // A setter has the type of its getter, unless a computed key keeps the two apart.
      if (node.kind === "set" && keyOf(node) === undefined) (node.params[0] as t.Identifier).typeAnnotation = any();
  }
}

/** A getter's type once more, as the user's text under a name. The generator cannot print each Babel's types. */
function copyOf({ typeAnnotation: type }: t.TSTypeAnnotation, original: Original, source: string): t.TSTypeAnnotation {
  const { start, end } = original.firstIn(type)!;
  const text = source.slice(start!, end!).replace(/\r\n?/g, "\n");
  const name = original.has(type) ? text : `(${text}) | undefined`;
  return t.tsTypeAnnotation(t.tsTypeReference({ type: "Identifier", name }));
}

function excuseClass(node: t.Class, original: Original): void {
  const excuse = (at: t.Node, reason: string): unknown => t.addComment(at, "leading", ` @ts-ignore ${reason}`, true);
  const [decorator] = node.decorators ?? [];
  const fields = node.body.body
    .filter((member) => t.isClassPrivateProperty(member))
    .filter((field) => !original.has(field));
  for (const field of fields) {
    if (keyOf(field)?.startsWith("#_claim")) excuse(field, "This is unused, but has to run.");
    else if (decorator && field.static) excuse(field, "`this` is the class.");
  }
  // Under `experimentalDecorators`, TypeScript refuses these fields, but compiles them right.
  if (!decorator || !t.isClassDeclaration(node) || !fields.some((field) => field.static)) return;
  node.decorators![0] = t.decorator(decorator.expression);
  excuse(node.decorators![0], "The class has a static private field.");
}
