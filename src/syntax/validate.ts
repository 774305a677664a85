// The compile errors. Each says what to write instead.

import type { LazyMember } from "./confirm.js";
import { countWhile } from "./offsets.js";
import type { LocatedError, Source } from "./source.js";
import { forEachChild, functionOf, nameOf, type FunctionNode, type MemberNode, type SyntaxNode } from "./tree.js";

export const MISPLACED =
  "`lazy` can only stand once before a named member of an object literal or class. " +
  "Write `{ lazy key: value }` or `class { lazy key = value }`, or remove it.";

export const TOO_DEEP = "The code is nested too deeply to parse. Check that each `lazy [` has its `]`.";

export const IN_IMPORT_TYPE = "`lazy` cannot stand in the options of an import type, which never run. Remove it.";

export const LAZY_ACCESSOR = "`lazy accessor` is not allowed. Write `lazy key = value` instead.";

export function colonInClass(key: string): string {
  return `In a class, a \`lazy\` member takes its value after \`=\`, not \`:\`. Write \`lazy ${key} = value;\` instead.`;
}

export function equalsInLiteral(key: string): string {
  return `In an object literal, a \`lazy\` member takes its value after \`:\`, not \`=\`. Write \`lazy ${key}: value\` instead.`;
}

const DECORATED = "A `lazy` member cannot have a decorator. Remove the decorator, or put it on a plain getter instead.";

const PARAMETERS =
  "A `lazy` getter cannot have parameters or type parameters. Remove them, or remove `lazy` to write a method.";

/**
 * Returns all errors in source order: the plugin's own, and those that the stock parser recovered
 * from, less the ones that it raised only because it could not see the word.
 */
export function validate(
  source: Source,
  members: readonly LazyMember[],
  recovered: readonly LocatedError[],
): LocatedError[] {
  const errors: LocatedError[] = [];
  const stockErrors = new Map(recovered.map((error) => [error.pos, error]));
  const positions = [...stockErrors.keys()].sort((a, b) => a - b);
  const excused = new Set<number>();
  // Few initializers hold one of these words, and only those are walked.
  const words = Array.from(
    source.code.matchAll(/await|yield|arguments|super|\\u/g),
    ({ index }) => index + source.base,
  );

  for (const member of members) {
    const { node, form, keyword, setter } = member;
    const problem = placeProblem(member) ?? modifierProblem(member) ?? keyProblem(member) ?? formProblem(member);
    if (problem) {
      errors.push(source.errorAt(keyword.start + source.base, problem));
      // Whatever else the parser says of this member is a consequence.
      const first = countWhile(positions, (pos) => pos < node.start);
      for (let index = first; positions[index] < node.end; index++) excused.add(positions[index]);
      continue;
    }

    // The parser took `lazy #x() {}` for a method, which may not share its name with a setter.
    if (setter?.key && node.key) {
      const later = Math.max(setter.key.start, node.key.start);
      if (stockErrors.get(later)?.reasonCode === "PrivateNameRedeclaration") excused.add(later);
    }

    if (form !== "value" || !node.value || words.length === 0) continue;
    if (!(words[countWhile(words, (start) => start < keyword.start + source.base)] < node.end)) continue;
    for (const use of contextualUses(node.value, stockErrors)) {
      const message = INITIALIZER_PROBLEMS[use.word];
      if (message) errors.push(source.errorAt(use.start, message));
      if (message || stockErrors.get(use.start)?.reasonCode === "UnexpectedSuper") excused.add(use.start);
    }
  }

  return [...errors, ...recovered.filter(({ pos }) => !excused.has(pos))].sort((a, b) => a.pos - b.pos);
}

/** For a getter with the directive. The keyword's other mistakes cannot be written with a getter. */
export function getterProblem(getter: MemberNode): string | undefined {
  if (getter.decorators?.length) return DECORATED;
  if (hasParameters(functionOf(getter)!)) return PARAMETERS;
}

function hasParameters({ params, typeParameters }: FunctionNode): boolean {
  return params.length > 0 || Boolean(typeParameters);
}

function placeProblem({ parent, inImportType }: LazyMember): string | undefined {
  if (parent.type === "ObjectExpression" && inImportType) return IN_IMPORT_TYPE;
  if (parent.type === "ObjectExpression" || parent.type === "ClassBody") return;
  return parent.type === "ObjectPattern"
    ? "`lazy` cannot stand in a destructuring pattern, which reads at once. Remove it, or keep the object and read the property later."
    : "`lazy` cannot stand in an interface or type literal. Write a plain property instead: a lazy one has the same type.";
}

function modifierProblem({ node, ambient }: LazyMember): string | undefined {
  if (node.decorators?.length) return DECORATED;
  if (node.declare || ambient)
    return "`declare` cannot be used with `lazy`. Write `declare key: Type` without it, or remove `declare`.";
  if (node.abstract || node.type.startsWith("TSAbstract")) {
    return "`abstract` cannot be used with `lazy`. Write `abstract key: Type`, and use `lazy` where it is implemented.";
  }
  if (node.kind === "get")
    return "`lazy get` is not allowed. Write `lazy key() { … }` instead: it is a getter already.";
  if (node.kind === "set")
    return "`lazy set` is not allowed. Write a plain `set key(value)` beside `lazy key() { … }` instead.";
  if (node.type.endsWith("AccessorProperty")) return LAZY_ACCESSOR;
}

function keyProblem({ node, parent, form }: LazyMember): string | undefined {
  const name = nameOf(node);
  if (parent.type === "ObjectExpression") {
    if (node.shorthand && node.value?.type === "AssignmentPattern") return equalsInLiteral(name!);
    if (node.shorthand)
      return `The shorthand \`{ lazy ${name} }\` has nothing to compute. Write \`lazy ${name}: value\` instead.`;
    if (name === "__proto__" && form === "value") {
      return '`lazy __proto__:` is not allowed: a prototype is needed at once. Remove `lazy`, or write `lazy ["__proto__"]:` for a property.';
    }
  } else if (name === "constructor") {
    return "`lazy constructor` is not allowed. Remove `lazy`, and move the deferred work to a member with another name.";
  } else if (name === "prototype" && node.static) {
    return "`static lazy prototype` is not allowed: a class has that property already. Use another name.";
  }
}

function formProblem({ node, form, setter }: LazyMember): string | undefined {
  const getter = form === "getter" && functionOf(node);
  if (!getter) {
    return (
      setter &&
      "A setter cannot stand beside the value form of `lazy`, which has its own. Write `lazy key() { … }` instead, or remove the setter."
    );
  }
  if (getter.generator) {
    return "A `lazy` member cannot be a generator: its one iterator would be used up. Remove `lazy`, or write `lazy key() { return [...items]; }`.";
  }
  if (hasParameters(getter)) return PARAMETERS;
  if (!getter.body)
    return "A `lazy` getter needs a body. Write `lazy key() { … }`, or `lazy key!: Type` for a late member.";
}

const INITIALIZER_PROBLEMS: Partial<Record<string, string>> = {
  await:
    "`await` cannot be used in a `lazy` initializer. Write `lazy async key() { … }` instead, or await the value beforehand.",
  yield: "`yield` cannot be used in a `lazy` initializer. Yield beforehand, and use a variable instead.",
  arguments:
    "`arguments` cannot be used in a `lazy` initializer. Use a rest parameter instead, or copy it to a variable.",
  "super()": "`super()` cannot be called in a `lazy` initializer. Call it beforehand instead.",
};

/** Finds the words in an initializer whose meaning comes from the enclosing function. */
function contextualUses(
  initializer: SyntaxNode,
  stockErrors: ReadonlyMap<number, LocatedError>,
): { word: string; start: number }[] {
  const uses: { word: string; start: number }[] = [];

  // A loop, because a chain of calls can be too deep for recursion.
  const pending: [node: SyntaxNode & { name?: string; callee?: SyntaxNode }, inArrow: boolean][] = [
    [initializer, false],
  ];
  for (const [node, inArrow] of pending) {
    const { type, start, name } = node;
    if (type === "Super") uses.push({ word: "super", start });
    else if (type === "CallExpression" && node.callee?.type === "Super") uses.push({ word: "super()", start });
    else if (type === "AwaitExpression" && !inArrow) uses.push({ word: "await", start });
    else if (type === "YieldExpression") uses.push({ word: "yield", start });
    else if (type === "Identifier" && name === "arguments") uses.push({ word: name, start });
    // Outside an async function or a generator, the parser recovers by reading these as names.
    else if (type === "Identifier" && (name === "await" || name === "yield") && stockErrors.has(start))
      uses.push({ word: name, start });

    forEachChild(node, (child, field) => {
      if (sharesContext(node, field)) pending.push([child, inArrow || type === "ArrowFunctionExpression"]);
    });
  }
  return uses;
}

/** Whether a child is code that runs in the same function as `node`. */
function sharesContext(node: MemberNode, field: string): boolean {
  if (field === "key" || field === "property") return Boolean(node.computed);
  if (field === "decorators") return true;
  if (
    field === "label" ||
    node.type === "PrivateName" ||
    field === "typeAnnotation" ||
    field === "returnType" ||
    node.lazy
  )
    return false;
  return !/^(?:Function(?:Expression|Declaration)|StaticBlock|PropertyDefinition|AccessorProperty|(?:Object|Class\w*)Method|Class\w*Property)$/.test(
    node.type,
  );
}
