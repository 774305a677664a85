// Completes what is known of a getter with what all the given files do.

import { resolveOptions, type MemberOptions, type Options } from "../../options.js";
import { descendants, dottedName, keyOf, membersOf, placeOf } from "../nodes.js";
import type { Candidate } from "./candidate.js";
import { lateStepsOf } from "./construction.js";
import { attributesOf, type Attributes } from "./helper.js";
import { loadsOwnModule } from "./reentry.js";
import { fitsValueForm } from "./rewrite.js";
import { verbOf, type Use, type Uses, type Verb } from "./uses.js";
import { definitionsOf, valueFor } from "./values.js";

type Settings = Required<MemberOptions>;

const REMEDIES: Record<Verb, string> = {
  reads: "Read the getter there, or test with `isInitialized(object, key)` first.",
  tests: "A lazy member is tested with `isInitialized(object, key)`.",
  assigns: "The form `lazy key = …` can be assigned.",
  clears: "A lazy member is cleared with `reset(object, key)`.",
  names: "",
};

const BUILT_IN_FIELDS = ["stack", "message", "cause", "errors"];

export function judge(candidate: Candidate, file: string, uses: Uses, given: Options, directive: boolean): void {
  if (candidate.obstacle) return;
  const { key, kind, backing, via } = candidate;
  const resolved = resolveOptions(given, kind === "literal" ? "objects" : "classes");
  // Only the keyword has a form that can be assigned.
  const options = { ...resolved, writable: resolved.writable && !directive };

  const use = otherUse(candidate, file, uses);
  if (use) candidate.leave(`${use.place} also ${use.verb} \`${backing?.name}\`. ${REMEDIES[use.verb]}`.trim());
  const field = uses.find("field", key, candidate);
  if (field) candidate.leave(`A field of the same name, at ${field.place}, may hide the getter.`);
  if (backing?.is === "field") judgeField(candidate, backing.name, uses);

  const load = kind !== "instance" && loadsOwnModule(candidate) && uses.find("loaded", key, candidate);
  if (load)
    candidate.differs("cycle", `It loads a module, and ${load.place} may read it meanwhile, which would throw.`);
  if (via?.callee) via.needsLoading = uses.isFromActiveModule(via.callee);
  if (key?.startsWith("#")) return;

  judgeHeirs(candidate, uses, options);
  if (backing) judgeEnumerable(candidate, kind === "literal", options);
  // Redefining a property keeps the attributes that it had.
  const isKept = kind !== "instance" && !candidate.isDeleted;
  const defaults = { enumerable: isKept && kind === "literal", configurable: isKept, writable: false };
  const stated = attributesLeftBy(candidate);
  const outcomes = stated.map((attributes) => ({ ...defaults, ...attributes }));
  for (const outcome of outcomes) judgeReplacement(candidate, outcome, uses, options);
  judgeReflection(candidate, outcomes, uses, options);
  const heir = kind === "literal" && uses.lineage.heirOf(valueFor(candidate.owner.node));
  if (heir && stated.some(({ enumerable }) => enumerable))
    candidate.differs("prototype", `A read would add no key to an object that inherits from it (see ${heir}).`);
  if (kind === "literal" && options.cache === "slot")
    candidate.differs("proxy", 'Under `cache: "slot"`, a read through a proxy or copy of the literal may throw.');
}

function otherUse(candidate: Candidate, file: string, uses: Uses): Use | undefined {
  if (!candidate.backing) return;
  const { name, is } = candidate.backing;
  if (is === "field") return uses.find("named", name, candidate);

  const scaffolding = candidate.scaffolding();
  const { referencePaths, constantViolations } = candidate.getter.scope.getBinding(name)!;
  const writes = constantViolations.map((path) => (path.isAssignmentExpression() ? path.get("left") : path));
  const path = [...writes, ...referencePaths].find(({ node }) => !scaffolding.has(node));
  if (path) return { place: placeOf(file, path.node), verb: verbOf(path) };
  if (is === "global") return uses.find("global", name, candidate);
}

/** What can reach the backing field without naming it. */
function judgeField(candidate: Candidate, name: string, uses: Uses): void {
  const { owner, kind, declarations } = candidate;
  const { isUnknown, isBuiltIn, isBusy } = uses.lineage.basesOf(valueFor(owner.node));
  // `declare` only gives a type to a field, which may be the base class's.
  const own = declarations.map(({ node }) => node).filter((node) => !("declare" in node && node.declare));
  // Before its declaration, a private field cannot be read.
  const clearings = own.filter(({ type }) => type !== "ClassPrivateProperty");
  const late = owner.isClass() ? lateStepsOf(owner.node, kind === "static") : [];
  if (clearings.some((node) => late.includes(node) || (kind === "instance" && (isUnknown || isBusy))))
    candidate.differs("setup", `A value that is read before \`${name}\` is set up would be kept. Today it is dropped.`);
  if (name.startsWith("#")) return;

  const takesKeys = membersOf(owner.node).some((node) => node.type === "SpreadElement" || keyOf(node) === "__proto__");
  // A built-in class has only plain names, such as the `id` of an element.
  const isInherited = own.length === 0 && (isUnknown || (isBuiltIn && /^[a-z]/i.test(name)));
  const place =
    uses.find("computed", name, candidate)?.place ??
    (takesKeys ? "what the literal takes from another object" : isInherited && "a base class from elsewhere");
  if (place) candidate.differs("field", `\`${name}\` would be gone, and ${place} may use it.`);
}

/** Code that looks at the property itself, and not only at its value. */
function judgeReflection(candidate: Candidate, outcomes: Attributes[], uses: Uses, options: Settings): void {
  const { key, kind, backing } = candidate;
  // In a slot, the property stays the accessor that it was.
  if (backing && options.cache === "slot" && options.configurable) return;
  const isOwnAlike =
    !backing &&
    options.cache !== "slot" &&
    !(kind === "instance" && options.enumerable) &&
    outcomes.every(({ configurable }) => configurable === options.configurable);
  const presence = !isOwnAlike && uses.find("presence", key, candidate);
  const inspection = uses.find("inspected", key, candidate);
  if (presence)
    candidate.differs(
      "reflection",
      `What a read defines would change, and ${presence.place} may test, replace or delete that property.`,
    );
  else if (inspection)
    candidate.differs("reflection", `Its descriptor would change, and ${inspection.place} may inspect or redefine it.`);
}

function judgeHeirs(candidate: Candidate, uses: Uses, options: Settings): void {
  const { key, kind, backing, isPerReceiver } = candidate;
  const holder = valueFor(candidate.owner.node);
  const { isUnknown, isBuiltIn } = uses.lineage.basesOf(holder);
  if (kind === "instance" && (isUnknown || isBuiltIn) && BUILT_IN_FIELDS.includes(key ?? ""))
    candidate.differs("override", `A base class may set a \`${key}\`, which would no longer hide the getter.`);

  const heir = uses.lineage.heirOf(holder);
  if (!heir || kind === "instance") return;
  const scaffolding = candidate.scaffolding();
  const usesThis = descendants(candidate.getter.node).some(
    (node) => /^(?:ThisExpression|Super)$/.test(node.type) && !scaffolding.has(node),
  );
  if (kind === "static" && (isPerReceiver || usesThis))
    candidate.differs("subclass", `${heir} may extend its class. A subclass would get this class's value.`);
  else if (kind === "literal" && !isPerReceiver)
    candidate.differs("prototype", `An object may inherit from it (see ${heir}), and would not share its value.`);
  else if (kind === "literal" && backing && options.cache !== "slot")
    candidate.differs(
      "prototype",
      `An object may inherit from it (see ${heir}). A read would hide it from \`for…in\`.`,
    );
}

/** What a getter that replaces itself states, directly or through each function that its `--via` name stands for. */
function attributesLeftBy(candidate: Candidate): Attributes[] {
  const { via, replacement } = candidate;
  if (!via?.callee) return replacement ? [replacement] : [];
  const name = `\`${dottedName(via.call.callee)}\``;
  const defined = definitionsOf(via.callee).flatMap((one) => (one.kind ? one : one.mayBe.flatMap(definitionsOf)));
  const functions = defined.filter(({ kind }) => kind === "function");
  if (functions.length === 0)
    candidate.differs("helper", `${name} is not in the given files, so what it does is unknown.`);
  return functions.flatMap(({ helper }) => {
    if (!helper) candidate.differs("helper", `${name} has no plain \`defineProperty\` statement to judge it by.`);
    else if (via.isReturned && !helper.returnsValue)
      candidate.differs("helper", `The first read would give the value. Today it gives what ${name} returns.`);
    else if (helper.doesMore)
      candidate.differs("helper", `${name} does more than define the property, and would not be called.`);
    return helper ? attributesOf(helper.definition, helper.parameters, via.call.arguments) : [];
  });
}

/** `afterRead` is whether the hand-written property is enumerable after a read, if that is known. */
function judgeEnumerable(candidate: Candidate, afterRead: boolean | undefined, { enumerable }: MemberOptions): void {
  const beforeRead = candidate.kind === "literal";
  const always = `It would ${enumerable ? "always" : "never"} show in keys and JSON.`;
  if (afterRead === undefined) candidate.differs("enumerable", `${always} Today a read may change that.`);
  else if (afterRead !== beforeRead)
    candidate.differs("enumerable", `${always} Today a read ${afterRead ? "adds an enumerable key" : "hides it"}.`);
  else if (enumerable !== beforeRead)
    candidate.differs("enumerable", `${always} Today it ${beforeRead ? "does" : "does not"}.`);
}

function judgeReplacement(candidate: Candidate, outcome: Attributes, uses: Uses, options: Settings): void {
  const { key, differences } = candidate;
  const { enumerable, writable } = outcome;
  judgeEnumerable(candidate, enumerable, options);
  const override = uses.find("super", key, candidate);
  if (override && candidate.isPerReceiver)
    candidate.differs("override", `The \`super.${key}\` at ${override.place} would no longer hide an override.`);
  if (writable === false || differences.has("setter")) return;

  candidate.takesValueForm = writable === true && options.writable && fitsValueForm(candidate);
  const assignment = uses.find("assigned", key, candidate);
  if (!candidate.takesValueForm)
    candidate.differs(
      "read-only",
      `It would stay read-only. Today a read ${writable ? "makes" : "may make"} it writable.`,
    );
  else if (assignment)
    candidate.differs("assignable", `It could be assigned before its first read, as ${assignment.place} may do.`);
}
