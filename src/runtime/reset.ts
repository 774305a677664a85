import { memberOf } from "../helpers/memberOf.js";
import type { Key, Member } from "../helpers/types.js";
import { expectKey, expectObject, type KeyOf } from "./arguments.js";
import { allKeys, chainOf } from "./chain.js";
import { forgetState, restoreProperty } from "./forget.js";
import { readTraces, type Traces } from "./traces.js";

type Change = () => void;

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
    return plan ?? (key === undefined ? [] : refuse(name, "there is no such public lazy property"));
  });
  for (const change of changes) change();
}

/** Checks one key and changes nothing. The result is `undefined` if the key has nothing lazy about it. */
function planReset(object: object, key: Key, traces: Traces): Change[] | undefined {
  const holders = chainOf(object).filter((link) => Object.hasOwn(link, key));
  if (holders.length === 0) return;
  const descriptors = holders.map((holder) => Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor);
  const [[holder], [visible]] = [holders, descriptors];
  const members = [...descriptors.map(({ get }) => memberOf(get)), ...traces.kept.map(({ member }) => member)].filter(
    (member): member is Member => member?.key === key,
  );

  // An ordinary getter may override a lazy member, and read it as `super.key`.
  const member = "value" in visible ? members.find((each) => settledAs(each, visible, holder, traces)) : members[0];
  if (!member) {
    if ("value" in visible && traces.settled.has(holder)) refuseSettled(key, visible, holder);
    // An eager field that overrides a lazy member is left alone.
    return members.length > 0 || traces.settled.size > 0 ? [] : undefined;
  }

  const keptFor = (each: Member) => traces.kept.find((kept) => kept.member === each);
  const kept = keptFor(member);
  if (!member.options.configurable) refuse(key, "it is not configurable (configurable: false)");
  if (!member.prototype && !kept) refuse(key, NOT_RESETTABLE);
  if (member.slot && kept?.initializer && !member.slot.load(kept.home)) {
    refuse(key, 'it is in a private slot (cache: "slot"), which a proxy or a copy does not have');
  }

  // A static member has one value, whichever subclass is named.
  const targets = member.owner && kept && kept.home !== object ? [object, kept.home] : [object];
  const changes = targets.map((target): Change => {
    const own = Object.getOwnPropertyDescriptor(target, key);
    if (own && "value" in own && !own.configurable) refuse(key, lockedReason(target));
    return () => {
      restoreProperty(member, target, kept);
      forgetState(member, target, kept);
    };
  });
  // The next read of an override must not build on a stale `super.key`.
  const overridden = members.filter((each) => each !== member);
  return [...changes, ...overridden.map((each) => () => forgetState(each, object, keptFor(each)))];
}

/** Whether a data property is the member's value, and not an eager field of the same name. */
function settledAs(member: Member, property: PropertyDescriptor, holder: object, { settled }: Traces): boolean {
  const { prototype, symbol, options } = member;
  if (!prototype) return symbol !== undefined && settled.get(holder) === symbol;
  if (options.cache || (property.writable && !options.writable)) return false;
  return "writable" in (member.load(member, holder) ?? {});
}

const NOT_RESETTABLE = "the initializer of an object's or static member is kept only with the option resettable: true";

/** Of this member, only a note that it settled is left. */
function refuseSettled(key: Key, property: PropertyDescriptor, holder: object): never {
  refuse(key, property.configurable ? NOT_RESETTABLE : `${lockedReason(holder)}, and ${NOT_RESETTABLE}`);
}

function lockedReason(object: object): string {
  return Object.isSealed(object)
    ? "it is not configurable, as the object was frozen or sealed after it got its value"
    : "it is not configurable";
}

function refuse(key: Key, reason: string): never {
  throw new TypeError(`Cannot reset "${String(key)}": ${reason}`);
}
