// Every use of a property name in the given files. No types are known, so a name counts wherever it stands,
// unless it is on the `this` of a class that cannot be related.

import type { types as t } from "@babel/core";
import type { Attributes, Candidate } from "./candidate.js";
import { Lineage, type Holder } from "./lineage.js";
import {
  addTo,
  bare,
  childrenOf,
  constantOf,
  dottedName,
  hasOwnThis,
  isAccess,
  isFunction,
  isNamed,
  isThis,
  isWrapper,
  keyOf,
  membersNamed,
  stringOf,
  type Owner,
} from "../nodes.js";
import { attributesGivenBy } from "./replacing.js";

/**
 * Any use is also "named". A "prefix" or "suffix" is what is known of a computed key, which may be nothing.
 * "merged" goes by the name of a class, and "loaded" is a read outside all functions.
 */
export type Kind =
  "named" | "global" | "prefix" | "suffix" | "merged" | "loaded" | "assigned" | "field" | "inspected" | "super";
export type Verb = "reads" | "tests" | "assigns" | "clears" | "names";

export interface Use {
  place: string;
  verb: Verb;
  /** Whose `this` it is on, if that is known. */
  holder?: Holder;
  /** The getter whose laziness it serves. */
  serves?: Candidate;
}

const INSPECTS =
  /(?:^|\.)(?:hasOwn(?:Property)?|getOwnPropertyDescriptor|(?:define|delete)Property|propertyIsEnumerable|__(?:lookup|define)Getter__|spyOn|stub|replaceGetter)(?:\.call)?$/;

export function verbOf(node: t.Node, parent: t.Node): Verb {
  switch (parent.type) {
    case "AssignmentExpression":
      return bare(parent.left) !== node
        ? "reads"
        : constantOf(parent.right) && !constantOf(parent.right)?.value
          ? "clears"
          : "assigns";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return "assigns";
    case "UnaryExpression":
      return parent.operator === "delete" ? "clears" : "tests";
    case "OptionalMemberExpression":
    case "OptionalCallExpression":
    case "IfStatement":
    case "LogicalExpression":
      return "tests";
    case "ConditionalExpression":
      return bare(parent.test) === node ? "tests" : "reads";
    case "BinaryExpression":
      return /^[=!]=|^in$/.test(parent.operator) ? "tests" : "reads";
    default:
      return "reads";
  }
}

export class Uses {
  readonly lineage = new Lineage();
  /** What each definition of a `--via` function was found to do. */
  readonly viaDefinitions = new Map<string, (Partial<Attributes> | undefined)[]>();
  /** By kind and name, the first use for each getter, for each holder, and for neither. */
  readonly #uses = new Map<string, Map<Candidate | Holder | undefined, Use>>();
  readonly #groups = new Map<
    string,
    { own: Map<Holder | undefined, Use[]>; held: Use[]; derived: Use[]; inherited: Use[] }
  >();

  constructor(private readonly via: readonly string[]) {}

  /** A use that may be of the candidate's object, and is not its own laziness. */
  find(kind: Kind, name: string | undefined, candidate: Candidate): Use | undefined {
    if (name === undefined) return;
    const holder = this.lineage.holderOf(candidate.owner.node);
    const { own, held, derived, inherited } = this.#groupsOf(`${kind} ${name}`);
    const lists = [own.get(holder)];
    if (!name.startsWith("#") && this.lineage.isLinkedByHand) lists.push(own.get(undefined), held);
    else if (!name.startsWith("#"))
      lists.push(
        own.get(undefined),
        holder.isDerived ? inherited : [],
        this.lineage.isInherited(holder) ? derived : [],
      );
    return lists.map((list) => list?.find(({ serves }) => serves !== candidate)).find(Boolean);
  }

  /** For a file that cannot be parsed: every word counts. */
  noteText(file: string, text: string): void {
    const holder: Holder = { kind: "class", isDerived: /\bextends\b/.test(text) };
    for (const [, name] of text.matchAll(/\bextends\s+(?:[\w$]+\.)*([\w$]+)/g)) this.lineage.noteSuperclass(name);
    for (const [, self, name] of text.matchAll(/(\bthis\??\.)?([\p{ID_Continue}$]+)/gu))
      this.#add("named", name, { place: file, verb: "names", holder: self ? holder : undefined });
  }

  noteTree(file: string, program: t.Program, candidates: readonly Candidate[]): void {
    const served = new Map(
      candidates.flatMap((candidate) =>
        candidate.obstacle ? [] : candidate.scaffolding().map((node) => [node, candidate] as const),
      ),
    );
    const classes: t.Class[] = [];
    /** By name, what the variables so far were declared with. */
    const values = new Map<string, t.Node>();

    const visit = (node: t.Node, parent: t.Node, self: Owner | undefined, within: t.Function | undefined): void => {
      const serves = served.get(node);
      const add = (kind: Kind, name: string | undefined, verb: Verb, on?: Owner): void => {
        if (name === undefined || (serves && kind !== "named")) return;
        // A literal's methods may be mixed into anything, unless the field is the literal's own.
        const isMixin = on?.type === "ObjectExpression" && name !== "" && membersNamed(on, name).length === 0;
        let owner = isMixin ? undefined : on;
        if (name.startsWith("#")) owner = classes.findLast((outer) => membersNamed(outer, name).length > 0);
        else if (serves) owner = serves.owner.node;
        const holder = owner && this.lineage.holderOf(owner);
        this.#add(kind, name, { place: `${file}:${node.loc?.start.line}`, verb, holder, serves });
      };
      noteNode(node, parent, self, add);
      if (!within && !self && !serves && (isAccess(node) || parent.type === "ObjectPattern"))
        add("loaded", keyOf(node), "reads");
      if (node.type === "VariableDeclarator" && node.init) values.set(dottedName(node.id), node.init);
      this.lineage.note(node, within);
      this.#noteVia(node);

      const isClass = node.type === "ClassDeclaration" || node.type === "ClassExpression";
      if (isClass) classes.push(node);
      const owner =
        parent.type === "ClassBody" ? classes.at(-1) : parent.type === "ObjectExpression" ? parent : undefined;
      for (const child of childrenOf(node))
        visit(
          child,
          isWrapper(node) ? parent : node,
          hasOwnThis(node) ? owner : self,
          isFunction(node) ? node : within,
        );
      if (isClass) classes.pop();
    };

    const noteNode = (
      node: t.Node,
      parent: t.Node,
      self: Owner | undefined,
      add: (kind: Kind, name: string | undefined, verb: Verb, on?: Owner) => void,
    ): void => {
      const ownerIfThis = (object: t.Node | undefined): Owner | undefined =>
        object && isThis(object) ? self : undefined;
      function noteComputed(key: t.Node, verb: Verb, on: Owner | undefined): void {
        const value = values.get(dottedName(key)) ?? key;
        const [prefix, suffix] = [endOf(value, "left"), endOf(value, "right")];
        const isWrite = verb === "assigns" || verb === "clears";
        if (prefix || !suffix) add("prefix", prefix ?? (on && isWrite ? "" : undefined), verb, on);
        else add("suffix", suffix, verb, on);
      }
      const key = keyOf(node);
      if (isAccess(node)) {
        const [verb, on] = [verbOf(node, parent), ownerIfThis(node.object)];
        add("named", key, verb, on);
        const isWrite = verb === "assigns" || verb === "clears";
        if (key === undefined) noteComputed(node.property, verb, on);
        if (isWrite) add(parent.type === "UnaryExpression" ? "inspected" : "assigned", key ?? (on && ""), verb, on);
        if (node.object.type === "Super") add("super", key, verb, self);
        if (keyOf(node.object) === "prototype") add("inspected", key, verb);
      } else if (parent.type === "ClassBody") {
        add("named", key, "names", classes.at(-1));
        if (node.type === "ClassProperty" && !node.declare) add("field", key, "assigns", classes.at(-1));
      } else if (node.type === "TSParameterProperty") {
        const { name } = ("left" in node.parameter ? node.parameter.left : node.parameter) as t.Identifier;
        for (const kind of ["named", "field"] as const) add(kind, name, "assigns", self);
      } else if (key !== undefined) add("named", key, parent.type === "ObjectPattern" ? "reads" : "names");
      else if (node.type === "PrivateName" && parent.type === "BinaryExpression")
        add("named", `#${node.id.name}`, "tests");
      else if (node.type === "JSXMemberExpression") add("named", node.property.name, "reads");
      else if (node.type === "CallExpression") {
        const callee = dottedName(node.callee);
        const [target, ...rest] = node.arguments.map(bare) as [t.Node | undefined, ...t.Node[]];
        const on = ownerIfThis(target) ?? ownerIfThis((node.callee as t.MemberExpression).object);
        // The keys of a literal are noted by name.
        if (callee === "Object.assign" && !rest.every(isPlainLiteral)) {
          if (self && node.arguments.some(isThis)) add("prefix", "", "assigns", self);
          if (target?.type === "NewExpression")
            add("merged", keyOf(target.callee) ?? dottedName(target.callee), "assigns");
        }
        if (/^(?:Reflect\.set|\w+\.(?:define|delete)Property)$/.test(callee) && rest[0] && !constantOf(rest[0]))
          noteComputed(rest[0], "assigns", on);
        if (INSPECTS.test(callee))
          for (const argument of node.arguments) add("inspected", stringOf(argument), "tests", on);
        if (callee === "Object.defineProperties" && rest[0]?.type === "ObjectExpression")
          for (const property of rest[0].properties) add("inspected", keyOf(property), "assigns", on);
      } else if (!("key" in parent && parent.key === node) && !(isAccess(parent) && parent.property === node))
        add("named", stringOf(node), parent.type === "BinaryExpression" ? "tests" : "names");
    };

    visit(program, program, undefined, undefined);
  }

  /** The variables that a file uses and does not declare. */
  noteGlobals(file: string, names: readonly string[]): void {
    for (const name of names) this.#add("global", name, { place: file, verb: "names" });
  }

  #noteVia(node: t.Node): void {
    const [id, value] =
      node.type === "VariableDeclarator"
        ? [node.id, node.init && bare(node.init)]
        : ["id" in node ? node.id : undefined, node];
    if (!value || !isFunction(value)) return;
    for (const entry of this.via) {
      const name = entry.slice(entry.lastIndexOf(".") + 1);
      if (isNamed(id, name) || keyOf(node) === name) addTo(this.viaDefinitions, entry, attributesGivenBy(value));
    }
  }

  #add(kind: Kind, name: string, use: Use): void {
    const uses = this.#uses.get(`${kind} ${name}`) ?? new Map<Candidate | Holder | undefined, Use>();
    this.#uses.set(`${kind} ${name}`, uses);
    const source = use.serves ?? use.holder;
    if (!uses.has(source)) uses.set(source, use);
  }

  #groupsOf(id: string) {
    let groups = this.#groups.get(id);
    if (groups) return groups;
    this.#groups.set(
      id,
      (groups = { own: new Map<Holder | undefined, Use[]>(), held: [], derived: [], inherited: [] }),
    );
    for (const use of this.#uses.get(id)?.values() ?? []) {
      addTo(groups.own, use.holder, use);
      if (use.holder) groups.held.push(use);
      if (use.holder?.isDerived) groups.derived.push(use);
      if (use.holder && this.lineage.isInherited(use.holder)) groups.inherited.push(use);
    }
    return groups;
  }
}

function isPlainLiteral(node: t.Node): boolean {
  return node.type === "ObjectExpression" && node.properties.every((property) => keyOf(property) !== undefined);
}

/** One end of a key that is put together, as in `this["_" + name]`. */
function endOf(wrapped: t.Node, side: "left" | "right"): string | undefined {
  const node = bare(wrapped);
  if (node.type === "BinaryExpression") return stringOf(node[side]) || endOf(node[side], side);
  return (node.type === "TemplateLiteral" && node.quasis.at(side === "left" ? 0 : -1)?.value.cooked) || undefined;
}
