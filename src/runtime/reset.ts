import { forgetState, hadAccessor, restoreAccessor } from "../helpers/forget.js";
import { hasValue } from "../helpers/states.js";
import type { Key, Member } from "../helpers/types.js";
import { expectKey, expectObject, type KeyOf } from "./arguments.js";
import { allKeys, chainOf } from "./chain.js";
import { findMembers } from "./findMembers.js";
import { isRunning, rearmReleasedLiteral } from "./records.js";
import { readTraces, type Kept, type Traces } from "./traces.js";

type Change = () => void;

const NOT_RESETTABLE = "the initializer of an object's or static member is kept only with the option resettable: true";

/**
 * Forgets the value of one lazy property, or of all, so that the next read computes it again.
 * Where that cannot be done, it throws a `TypeError` that says why, and changes nothing.
 */
export function reset<T extends object>(object: T, key?: KeyOf<T>): void {
  expectObject(object, "reset: the first argument");
  const traces = readTraces(object);
  const keys = key === undefined ? allKeys(object) : [expectKey(key, "reset: the key")];
  const changes = [...keys].flatMap((name) => {
    const plan = planReset(object, name, traces.get(name) ?? { kept: [], settled: new Map() });
    return plan ?? (key === undefined ? [] : refuse(name, unknownReason(object, name)));
  });
  for (const change of changes) change();
}

/** Checks one key and changes nothing. The result is `undefined` if the key has nothing lazy about it. */
function planReset(object: object, key: Key, traces: Traces): Change[] | undefined {
  const found = findMembers(object, key, traces);
  if (!found) return;
  const { holder, property, member, overridden } = found;
  if (!member) {
    // Without `resettable`, all that is left of a member is a note that it settled.
    if (hasValue(property) && traces.settled.has(holder)) {
      refuse(key, property.configurable ? NOT_RESETTABLE : `${lockedReason(holder)}, and ${NOT_RESETTABLE}`);
    }
    // An eager field that overrides a lazy member is left alone.
    return overridden.length > 0 || traces.settled.size > 0 ? [] : undefined;
  }

  const keptFor = (each: Member): Kept | undefined => traces.kept.find((kept) => kept.member === each);
  const kept = keptFor(member);
  if ([member, ...overridden].some((each) => isRunning(each, each.owner ?? object)))
    refuse(key, "its initializer is running");
  expectResettable(member, object, kept);

  // A static member has one value, whichever subclass or proxy is named.
  const changes = [...new Set([object, member.owner ?? object])].map((target): Change => {
    const own = Object.getOwnPropertyDescriptor(target, key);
    if (hasValue(own) && !own.configurable) refuse(key, lockedReason(target));
    return () => {
      restoreAccessor(member, target, hadAccessor(member, target) || (!member.object && target === kept?.home));
      forget(member, target, kept);
    };
  });
  // The next read of an override must not build on a stale `super.key`.
  return [...changes, ...overridden.map((each) => () => forget(each, object, keptFor(each)))];
}

function forget(member: Member, object: object, kept?: Kept): void {
  const initializer = member.resettable ?? kept?.initializer;
  if (initializer && object === kept?.home && rearmReleasedLiteral(member, object, initializer)) return;
  forgetState(member, object, initializer);
}

function expectResettable(member: Member, object: object, kept?: Kept): void {
  const { key, options, owner, prototype, resettable, slot } = member;
  if (options?.configurable === false) refuse(key, "it is not configurable (configurable: false)");
  if (!prototype && !kept && !resettable) refuse(key, NOT_RESETTABLE);
  if (slot && !prototype && !owner && !chainOf(object).some((link) => slot.load(link))) {
    refuse(key, 'it is in a private slot (cache: "slot"), which a proxy or a copy does not have');
  }
}

/** A literal's value leaves no trace of having been lazy. */
function unknownReason(object: object, key: Key): string {
  const reason = "there is no such public lazy property";
  return key in object ? `${reason}. If it was a literal's, it needs the option resettable: true` : reason;
}

function lockedReason(object: object): string {
  return Object.isSealed(object)
    ? "it is not configurable, as the object was frozen or sealed after it got its value"
    : "it is not configurable";
}

function refuse(key: Key, reason: string): never {
  throw new TypeError(`Cannot reset "${String(key)}": ${reason}`);
}
