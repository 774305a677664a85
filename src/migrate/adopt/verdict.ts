// Completes what is known of a getter with what all the given files do.

import type { Attributes, Candidate } from "./candidate.js";
import { hasUnknownBase } from "./construction.js";
import { bare, descendants, isWrapper, nameOf } from "../nodes.js";
import { loadsOwnModule } from "./reentry.js";
import { takesValueForm } from "./rewrite.js";
import { verbOf, type Use, type Uses, type Verb } from "./uses.js";

const REMEDIES: Record<Verb, string> = {
  reads: "Read the getter there, or test with `isInitialized(object, key)` first.",
  tests: "A lazy member is tested with `isInitialized(object, key)`.",
  assigns: "The form `lazy key = …` can be assigned.",
  clears: "A lazy member is cleared with `reset(object, key)`.",
  names: "",
};

const BUILT_IN_FIELDS = ["stack", "message", "cause", "errors"];

export function judge(candidate: Candidate, file: string, uses: Uses): void {
  if (candidate.obstacle) return;
  const scaffolding = new Set(candidate.scaffolding());
  const { key, kind, backing, differences } = candidate;
  const holder = uses.lineage.holderOf(candidate.owner.node);

  const [name, use] = otherUse(candidate, file, uses, scaffolding) ?? [];
  if (use) candidate.leave(`${use.place} also ${use.verb} \`${name}\`. ${REMEDIES[use.verb]}`.trim());
  const field = uses.find("field", key, candidate);
  if (field) candidate.leave(`A field of the same name, at ${field.place}, may hide the getter.`);
  if (backing?.is === "field" && !backing.name.startsWith("#"))
    judgePublicField(candidate, backing.name, uses, holder.isDerived);
  if (kind === "instance" && holder.isDerived && BUILT_IN_FIELDS.includes(key ?? ""))
    differences.push(
      `A built-in base class may give it a \`${key}\` of its own, which would no longer hide the getter.`,
    );

  const inspection =
    uses.find("inspected", key, candidate) ?? (key?.[0] !== "#" && uses.find("inspected", "", candidate));
  if (inspection)
    differences.push(`Its attributes would change, and ${inspection.place} inspects, redefines or deletes it.`);

  const load = kind !== "instance" && loadsOwnModule(candidate) && uses.find("loaded", key, candidate);
  if (load) differences.push(`It loads a module, and ${load.place} may read it meanwhile, which would throw.`);

  const isInherited = uses.lineage.isInherited(holder);
  if (isInherited && kind === "literal" && !candidate.isPerReceiver)
    differences.push("An object that inherits from it would compute a value of its own, where they share one.");
  else if (isInherited && kind === "literal" && backing)
    differences.push("On an object that inherits from it, a read would hide it from `for…in`.");
  if (isInherited && kind === "static" && !key?.startsWith("#")) {
    const usesThis = descendants(candidate.getter.node).some(
      (node) => /^(?:ThisExpression|Super)$/.test(node.type) && !scaffolding.has(node),
    );
    if (candidate.isPerReceiver || usesThis)
      differences.push("Subclasses would share one value, computed for this class, where each may have its own.");
  }
  if (candidate.replacement) judgeReplacement(candidate, uses, isInherited);
}

function otherUse(
  candidate: Candidate,
  file: string,
  uses: Uses,
  scaffolding: ReadonlySet<object>,
): [string, Use] | undefined {
  const path = candidate.uses.find(({ node }) => !scaffolding.has(node));
  if (path) {
    const { node } = path;
    const target = node.type === "AssignmentExpression" ? bare(node.left) : node;
    const parent = target === node ? path.findParent((outer) => !isWrapper(outer.node))?.node : node;
    const verb = node.type === "Identifier" || target !== node ? verbOf(target, parent ?? node) : "assigns";
    return [candidate.backing?.name ?? "", { place: `${file}:${node.loc?.start.line}`, verb }];
  }
  if (!candidate.backing) return;
  const { name, is } = candidate.backing;
  const use = is === "local" ? undefined : uses.find(is === "field" ? "named" : "global", name, candidate);
  return use && [name, use];
}

/** What can reach a field that is not private without naming it. */
function judgePublicField(candidate: Candidate, name: string, uses: Uses, isDerived: boolean): void {
  const { owner, kind, differences } = candidate;
  let use = kind === "instance" ? uses.find("merged", nameOf(owner), candidate) : undefined;
  for (let at = 0; at <= name.length; at++)
    use ??= uses.find("prefix", name.slice(0, at), candidate) ?? uses.find("suffix", name.slice(at), candidate);
  const place = use?.place ?? (kind === "literal" && isDerived && "what the literal takes from another object");
  // `declare` only gives a type to a field, which may be the base class's.
  const isOwn = candidate.declarations.some(({ node }) => !("declare" in node && node.declare));
  if (place) differences.push(`\`${name}\` would be gone, and ${place} may reach it without naming it.`);
  else if (!isOwn && owner.isClass() && hasUnknownBase(owner))
    differences.push(`\`${name}\` would no longer be used, and a base class from elsewhere may use it.`);
  // Such as the `id` of an element.
  else if (!isOwn && isDerived && /^[a-z]/i.test(name))
    differences.push(`\`${name}\` would no longer be used, and it may be an inherited property.`);
}

function judgeReplacement(candidate: Candidate, uses: Uses, isInherited: boolean): void {
  const { replacement = {}, kind, key, differences } = candidate;
  let stated = replacement as Partial<Attributes>;
  if ("via" in replacement) {
    const definitions = uses.viaDefinitions.get(replacement.via) ?? [];
    const [first] = definitions;
    if (!first || definitions.some((other) => JSON.stringify(other) !== JSON.stringify(first))) {
      const problem = definitions.length > 0 ? "does more than define a property" : "is not in the given files";
      return void differences.push(`Its attributes may change: \`${replacement.via}\` ${problem}.`);
    }
    stated = first;
  }
  // Redefining a property keeps the attributes that it had.
  const { enumerable, writable } = {
    enumerable: kind === "literal" && !candidate.isDeleted,
    writable: false,
    ...stated,
  };
  candidate.isWritable = writable && !candidate.hasSetter;

  if (enumerable === undefined)
    differences.push("A read may change its `enumerable` attribute, and no longer would, so keys and JSON may differ.");
  else if (enumerable && (kind !== "literal" || (isInherited && stated.enumerable)))
    differences.push("A read would no longer make it enumerable, so it would not show in keys and JSON.");
  else if (!enumerable && kind === "literal")
    differences.push("It would stay enumerable, where a read hides it from keys and JSON.");

  const assignment = uses.find("assigned", key, candidate);
  if (writable !== false && !candidate.hasSetter && !takesValueForm(candidate))
    differences.push(
      "It would stay read-only, where a read may make it writable. The form `lazy key = …` can be assigned.",
    );
  else if (writable && assignment)
    differences.push(`It could be assigned before the first read too, and ${assignment.place} may do so.`);

  const override = uses.find("super", key, candidate);
  if (override) differences.push(`The \`super.${key}\` at ${override.place} would no longer hide an override.`);
}
