// Every use of a property name in the given files. No types are known, so a name counts wherever it stands,
// unless its object is known to be of an unrelated class.

import type { NodePath, types as t } from "@babel/core";
import {
  addTo,
  bare,
  constantOf,
  dottedName,
  hasOwnThis,
  isAccess,
  isFunction,
  isStatic,
  isThis,
  isWrapper,
  keyOf,
  membersNamed,
  placeOf,
  stringOf,
} from "../nodes.js";
import type { Candidate } from "./candidate.js";
import { viaOf } from "./helper.js";
import { Lineage } from "./lineage.js";
import { Exports } from "./modules.js";
import { FileValues, selfAt } from "./names.js";
import { definitionsOf, isHolder, objectOf, reach, valueFor, type Value } from "./values.js";

/**
 * Any use is also "named", or "computed" if its key is. "presence" tests for an own property, replaces it or deletes
 * it, and "loaded" is a read outside all functions.
 */
export type Kind =
  "named" | "computed" | "global" | "loaded" | "assigned" | "field" | "presence" | "inspected" | "super";
export type Verb = "reads" | "tests" | "assigns" | "clears" | "names";

export interface Use {
  place: string;
  verb: Verb;
  on?: Value;
  /** What is known of a key that is computed. */
  key?: { value?: Value; prefix?: string; suffix?: string };
  /** The getter whose laziness it serves. */
  serves?: Candidate;
}

const INSPECTS =
  /(?:^|\.)(?:hasOwn(?:Property)?|getOwnPropertyDescriptor|(?:define|delete)Property|propertyIsEnumerable|__(?:lookup|define)Getter__|spyOn|stub|replaceGetter)(?:\.call)?$/;

const parentOf = (at: NodePath): t.Node => (at.findParent(({ node }) => !isWrapper(node)) ?? at).node;

export function verbOf(at: NodePath): Verb {
  // A variable's other writes, such as `x++` or `for (x of …)`, come as the whole construct.
  if (at.isUpdateExpression() || at.isStatement() || at.isVariableDeclarator()) return "assigns";
  const parent = parentOf(at);
  switch (parent.type) {
    case "AssignmentExpression": {
      const constant = constantOf(parent.right);
      return bare(parent.left) !== bare(at.node) ? "reads" : constant && !constant.value ? "clears" : "assigns";
    }
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return "assigns";
    case "UnaryExpression":
      return parent.operator === "delete" ? "clears" : "tests";
    case "ConditionalExpression":
      return bare(parent.test) === at.node ? "tests" : "reads";
    case "BinaryExpression":
      return /^[=!]=|^in$/.test(parent.operator) ? "tests" : "reads";
    default:
      return /^(?:Optional|IfStatement|LogicalExpression)/.test(parent.type) ? "tests" : "reads";
  }
}

export class Uses {
  readonly lineage = new Lineage();
  readonly #exports = new Exports();
  readonly #uses = new Map<string, Use[]>();

  constructor(private readonly via: readonly string[]) {}

  /** To be called once every file has been noted, and before any question. */
  complete(): void {
    this.#exports.complete();
    this.lineage.complete();
  }

  /** Whether a value is imported from or through a module that does more than define its exports. */
  isFromActiveModule(value: Value): boolean {
    return reach([value], ({ is }) => is).some(({ module }) => module && this.#exports.of(module).runsCode);
  }

  /** A use that may be of the candidate's object, and is not its own laziness. */
  find(kind: Kind, name: string | undefined, candidate: Candidate): Use | undefined {
    const own = valueFor(candidate.owner.node);
    const isOnIt = (object: Value, mayGuess: boolean): boolean =>
      definitionsOf(object.of ?? object).some((other) => {
        if (this.lineage.isRelinked(object)) return mayGuess;
        if (!isHolder(other)) return mayGuess && other.kind !== "built-in";
        const isOtherSide = other.kind === own.kind && Boolean(object.of) !== (candidate.kind === "instance");
        return !isOtherSide && this.lineage.areRelated(own, other);
      });
    const fits = ({ value, prefix = "", suffix = "" }: NonNullable<Use["key"]>): boolean =>
      name === undefined ||
      (name.startsWith(prefix) && name.endsWith(suffix) && !(value && definitionsOf(value).every(isSymbol)));

    const isPrivate = name?.startsWith("#");
    const listed = (isPrivate ? [name] : [name, ""]).flatMap((key) => this.#uses.get(`${kind} ${key}`) ?? []);
    return listed.find(({ on, key, serves }) => {
      if (serves === candidate || (key && !fits(key))) return false;
      if (isPrivate) return on === own;
      // An unknown object may be this one. That alone is too little where the key is unknown too.
      const mayGuess = !key || Boolean(key.prefix ?? key.suffix);
      return !on || definitionsOf(on).some((object) => isOnIt(object, mayGuess));
    });
  }

  /** For markup, and for a file that cannot be parsed: every word counts. */
  noteText(file: string, text: string): void {
    for (const name of new Set(text.match(/[\p{ID_Continue}$]+/gu)))
      addTo(this.#uses, `named ${name}`, { place: file, verb: "names" });
  }

  noteTree(file: string, program: NodePath<t.Program>, candidates: readonly Candidate[]): void {
    const values = new FileValues(file, this.#exports);
    const served = new Map<t.Node, Candidate>();
    for (const candidate of candidates.filter(({ obstacle }) => !obstacle)) {
      for (const node of candidate.scaffolding()) served.set(node, candidate);
      if (candidate.via) candidate.via.callee = values.of(candidate.via.call.callee, candidate.getter);
    }
    const enter = (at: NodePath): void => {
      values.note(at);
      if (!served.has(at.node)) this.lineage.note(at, values);
      this.#noteNode(at, values, served.get(at.node));
    };
    enter(program);
    program.traverse({ enter });
    for (const name of Object.keys(program.scope.globals))
      addTo(this.#uses, `global ${name}`, { place: file, verb: "names" });
  }

  #noteNode(at: NodePath, values: FileValues, serves: Candidate | undefined): void {
    const { node, parent } = at;

    const add = (kind: Kind, name: string | undefined, verb: Verb, on?: Value, key?: Use["key"]): void => {
      if (name === undefined || (name === "" && !key) || (serves && kind !== "named")) return;
      if (name.startsWith("#")) {
        const owner = at.findParent((outer) => outer.isClass() && membersNamed(outer.node, name).length > 0);
        on = valueFor(owner?.node ?? node);
      } else if (serves) on = objectOf(serves.owner.node, serves.kind !== "instance");
      addTo(this.#uses, `${kind} ${name}`, { place: placeOf(values.file, node), verb, on, key, serves });
    };
    const targetOf = (object: t.Node | undefined, name?: string): Value | undefined => {
      // A literal's methods may be mixed into anything, unless the field is the literal's own.
      const owner = object && isThis(object) && selfAt(at)?.owner;
      if (!owner || owner.type !== "ObjectExpression" || membersNamed(owner, name).length) return values.of(object, at);
    };
    /** A key of which nothing is known counts only where it is written to. */
    const addComputed = (object: t.Node, expression: t.Node | undefined, write?: Kind): void => {
      const binding = expression && at.scope.getBinding(dottedName(expression));
      const text = (binding?.constant && binding.path.isVariableDeclarator() && binding.path.node.init) || expression;
      const [prefix, suffix] = [text && endOf(text, "left"), text && endOf(text, "right")];
      if (!prefix && !suffix && !write) return;
      const on = prefix || suffix ? targetOf(object) : values.of(object, at);
      const key = { value: expression && values.of(expression, at), prefix, suffix };
      for (const kind of ["computed", write ?? []].flat() as Kind[]) add(kind, "", "assigns", on, key);
    };

    const key = keyOf(node);
    if (isAccess(node)) {
      const verb = verbOf(at);
      const isWrite = verb === "assigns" || verb === "clears";
      const write = !isWrite ? undefined : parentOf(at).type === "UnaryExpression" ? "presence" : "assigned";
      if (key === undefined) return addComputed(node.object, node.property, write);
      const on = targetOf(node.object, key);
      add("named", key, verb, on);
      if (write) add(write, key, verb, on);
      if (node.object.type === "Super") add("super", key, verb, on);
      if (keyOf(node.object) === "prototype") add("inspected", key, verb, on);
    } else if (parent.type === "ClassBody") {
      const on = objectOf(at.parentPath!.parent, isStatic(node));
      add("named", key, "names", on);
      if (node.type === "ClassProperty" && !node.declare) add("field", key, "assigns", on);
    } else if (node.type === "TSParameterProperty") {
      const { name } = ("left" in node.parameter ? node.parameter.left : node.parameter) as t.Identifier;
      const on = objectOf(selfAt(at)?.owner ?? node, false);
      for (const kind of ["named", "field"] as const) add(kind, name, "assigns", on);
    } else if (key !== undefined) add("named", key, parent.type === "ObjectPattern" ? "reads" : "names");
    else if (node.type === "PrivateName" && parent.type === "BinaryExpression")
      add("named", `#${node.id.name}`, "tests");
    else if (node.type === "JSXMemberExpression") add("named", node.property.name, "reads");
    else if (node.type === "CallExpression" && node.arguments.length > 0) {
      const callee = dottedName(node.callee);
      const [target, ...rest] = node.arguments.map(bare);
      // The keys of a literal are noted by name.
      if (callee === "Object.assign" && !rest.every(isPlainLiteral))
        for (const object of [target, ...rest.filter(isThis)]) addComputed(object, undefined, "assigned");
      if (/^(?:Reflect\.set|\w+\.(?:define|delete)Property)$/.test(callee) && rest[0] && !constantOf(rest[0]))
        addComputed(target, rest[0], callee === "Reflect.set" ? "assigned" : "inspected");
      if (INSPECTS.test(callee) || viaOf(node, this.via)) {
        const [object, name] =
          rest.length > 0 ? [target, rest[0]] : [(node.callee as t.MemberExpression).object, target];
        const descriptor = rest[1]?.type === "ObjectExpression" ? rest[1].properties.map(keyOf) : [];
        const isPresence = descriptor.includes("value") || descriptor.includes("get") || /hasOwn|delete/.test(callee);
        add(isPresence ? "presence" : "inspected", stringOf(name), "tests", targetOf(object, stringOf(name)));
      }
      if (callee === "Object.defineProperties" && rest[0]?.type === "ObjectExpression")
        for (const property of rest[0].properties) add("inspected", keyOf(property), "assigns", targetOf(target));
    } else if (at.key !== "key" && at.key !== "property")
      add("named", stringOf(node), parent.type === "BinaryExpression" ? "tests" : "names");

    const isRead = key !== undefined && (isAccess(node) || parent.type === "ObjectPattern");
    if (isRead && !at.findParent((outer) => isFunction(outer.node) || hasOwnThis(outer.node)))
      add("loaded", key, "reads");
  }
}

const isSymbol = ({ kind }: Value): boolean => kind === "symbol";

function isPlainLiteral(node: t.Node): boolean {
  return node.type === "ObjectExpression" && node.properties.every((property) => keyOf(property) !== undefined);
}

/** One end of a key that is put together, as in `this["_" + name]`. */
function endOf(wrapped: t.Node, side: "left" | "right"): string | undefined {
  const node = bare(wrapped);
  if (node.type === "BinaryExpression") return endOf(node[side], side);
  const text =
    node.type === "TemplateLiteral" ? node.quasis.at(side === "left" ? 0 : -1)?.value.cooked : stringOf(node);
  return text || undefined;
}
