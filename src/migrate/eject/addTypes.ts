// Makes lowered code pass TypeScript's strict checks. What lowering added is `any`, but for the
// places that a member's own type has to pass through.

import { template, types as t, type PluginObj } from "@babel/core";
import { bare, childrenOf, descendants, hasOwnThis, isFunction, isNamed, isNew, keyOf, mapChildren } from "../nodes.js";
import { DROP_SETTERS, findConstants, typeLiteral } from "./literalTypes.js";

const holdsOwnCode = (node: t.Node): boolean => !isNew(node) || childrenOf(node).some(holdsOwnCode);
const any = (): t.TSTypeAnnotation => t.tsTypeAnnotation(t.tsAnyKeyword());

/** `original` is the file before it is lowered, and `isWritable` the option for literals. */
export function addTypes(original: t.File, isWritable: boolean): PluginObj {
  const nodes = descendants(original.program);
  const constants = findConstants(nodes);
  const members = nodes.filter((node) => "lazy" in node) as t.Property[];
  // A getter has the key of the member that it stands for.
  const keysOf = (test: (member: t.Property) => unknown) => new Set(members.filter(test).map(({ key }) => key.start));
  const assignable = keysOf((member) => isWritable && t.isObjectProperty(member));
  const optional = keysOf((member) => "optional" in member && member.optional);
  const signatures = new Map<string, string>();
  const ancestors: t.Node[] = [];

  /** `outer` is the new getter that holds `node` with only new nodes in between. */
  function visit(node: t.Node, outer?: t.Method): t.Node {
    const getter = !isNew(node) ? undefined : t.isMethod(node, { kind: "get" }) ? node : outer;
    if (getter === node && optional.has(getter.key.start)) spellOutOptional(getter);
    ancestors.push(node);
    mapChildren(node, (child) => visit(child, getter));
    ancestors.pop();
    if (t.isClass(node)) excuseClass(node);
    if (!isNew(node)) return typeLiteral(node, ancestors, assignable, constants);

    // A helper gives back the argument that holds the user's code: a literal, a key or a result.
    if (t.isCallExpression(node) && t.isIdentifier(node.callee) && holdsOwnCode(node)) {
      const leading = node.arguments.slice(0, node.arguments.findIndex(holdsOwnCode)).map((_, i) => `_${i}: any, `);
      signatures.set(node.callee.name, `<T>(${leading.join("")}value: T, ...rest: any[]): T`);
    }
    annotate(node, getter);
    return node;
  }

  return {
    visitor: {},
    post({ ast: { program } }) {
      visit(program);
      program.body = program.body.flatMap((statement) => {
        const name = (t.isFunctionDeclaration(statement) && statement.id?.name) || "";
        return signatures.has(name) ? [declaration(`function ${name}${signatures.get(name)};`), statement] : statement;
      });
      if (descendants(program).some((node) => isNew(node) && isNamed(node, DROP_SETTERS.name)))
        program.body.push(declaration(DROP_SETTERS.code));
    },
  };
}

function declaration(code: string): t.Statement {
  return template.statement.ast(code, { plugins: ["typescript"] });
}

/** A getter cannot be optional, so its type has to say that. */
function spellOutOptional({ returnType: annotation }: t.Method): void {
  if (!t.isTSTypeAnnotation(annotation)) return;
  const type = annotation.typeAnnotation;
  const isLoose = /^TS(?:Function|Constructor|Conditional)Type$/.test(type.type);
  annotation.typeAnnotation = t.tsUnionType([isLoose ? t.tsParenthesizedType(type) : type, t.tsUndefinedKeyword()]);
}

function annotate(node: t.Node, getter: t.Method | undefined): void {
  const type = getter?.returnType as t.TSTypeAnnotation | undefined;
  const stated = (): t.TSTypeAnnotation => t.cloneNode(type as t.TSTypeAnnotation, true, true);
  switch (node.type) {
    case "ClassPrivateProperty":
      node.typeAnnotation = any();
      break;
    case "VariableDeclarator":
      if (!holdsOwnCode(node)) (node.id as t.Identifier).typeAnnotation = any();
      else if (type) (node.id as t.Identifier).typeAnnotation = stated();
      break;
    case "ReturnStatement":
      // So that the getter has the type of its initializer alone.
      if (getter && !type && t.isMemberExpression(node.argument) && !holdsOwnCode(node) && holdsOwnCode(getter.body))
        node.argument = t.tsAsExpression(node.argument, t.tsNeverKeyword());
      break;
    case "ObjectProperty":
      // In `{ key: () => … }.key`, which names a function, its parameters would lose the member's type.
      if (type && isFunction(bare(node.value)) && !isNew(node.value))
        node.value = t.tsSatisfiesExpression(
          t.parenthesizedExpression(node.value as t.Expression),
          stated().typeAnnotation,
        );
      break;
    case "MemberExpression":
    case "OptionalMemberExpression":
      if ((node.computed || !/^(?:Identifier|This|(?:Optional)?Member)/.test(node.object.type)) && !holdsOwnCode(node))
        node.object = t.tsAsExpression(node.object, t.tsAnyKeyword());
      break;
    default:
      // A setter has the type of its getter, unless a computed key keeps the two apart.
      if (t.isClassMethod(node, { kind: "set" }) && keyOf(node) === undefined)
        (node.params[0] as t.Identifier).typeAnnotation = any();
      if (!isFunction(node) || (t.isMethod(node) && node.kind !== "method")) break;
      // The body of a getter form.
      if (type && !isNew(node.body)) node.returnType = stated();
      else loosen(node);
  }
}

function loosen(fn: t.Function): void {
  const lastRequired = fn.params.findLastIndex((parameter) => /^(?:Object|Array)Pattern$/.test(parameter.type));
  fn.params.forEach((parameter, index) => {
    const target = (t.isAssignmentPattern(parameter) ? parameter.left : parameter) as t.Identifier;
    target.typeAnnotation = any();
    if (t.isIdentifier(parameter) && index > lastRequired) parameter.optional = true;
  });
  if (holdsOwnCode(fn)) return;
  fn.returnType = any();
  if (hasOwnThis(fn) && descendants(fn, hasOwnThis).some((node) => t.isThisExpression(node)))
    fn.params.unshift({ ...t.identifier("this"), typeAnnotation: any() });
}

function excuseClass(node: t.Class): void {
  const excuse = (at: t.Node, reason: string): unknown => t.addComment(at, "leading", `@ts-ignore (lazy) ${reason}`);
  const [decorator] = node.decorators ?? [];
  const fields = node.body.body.filter((member) => t.isClassPrivateProperty(member)).filter(isNew);
  for (const field of fields) {
    if (keyOf(field)?.startsWith("#_claim")) excuse(field, "This is unused, but has to run.");
    else if (decorator && field.static) excuse(field, "`this` is the class.");
  }
  // Under `experimentalDecorators`, TypeScript refuses these fields, but compiles them right.
  if (decorator && fields.some((field) => field.static)) excuse(decorator, "The class has a static private field.");
}

/** An excuse needs a line of its own. Given one earlier, it would push the lines after it out of place. */
export function spellOutExcuses(code: string): string {
  return code.replace(/\s*\/\*(@ts-ignore \(lazy\) .*?)\*\/\s*/g, "\n// $1\n");
}
