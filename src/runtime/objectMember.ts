import { literalMember, setOptions } from "../helpers/literals.js";
import { markGetter, startRead } from "../helpers/read.js";
import { defineAccessor } from "../helpers/reflection.js";
import { resettableLiteral } from "../helpers/resettable.js";
import { inSlot } from "../helpers/slotLiterals.js";
import type { Initializer, Key, Member } from "../helpers/types.js";
import { mayStayAccessor } from "../helpers/valueGetters.js";
import { resolveOptions } from "../options.js";
import { attributesOf, finishOf, type Settings } from "./settings.js";
import { readTraces } from "./traces.js";

/** Adds what `{ lazy key: … }` would have. */
export function defineObjectMember(object: object, key: Key, initializer: Initializer, settings: Settings): void {
  const options = resolveOptions(settings, "objects");
  if (Object.hasOwn(object, key)) removeTrace(object, key);
  const member = literalMember(object, key, initializer);
  setOptions(member, attributesOf(options, settings));
  member.canForget = options.retry;
  if (settings.cacheIf || options.retry) finishWith(member, finishOf(options, settings));
  const { get, set = settings.set } = member;
  defineAccessor(object, key, { get, set, enumerable: options.enumerable, configurable: true });

  if (options.cache === "slot") inSlot(member);
  else if (options.cache === "getter" || options.retry || settings.set) mayStayAccessor(member);
  if (options.resettable) resettableLiteral(member);
}

/** The property that is being replaced may have been resettable. */
function removeTrace(object: object, key: Key): void {
  for (const { home, member } of readTraces(object).get(key)?.kept ?? []) {
    if (home === object && member.trace) Reflect.deleteProperty(object, member.trace);
  }
}

function finishWith(member: Member, finish: ReturnType<typeof finishOf>): void {
  member.get = function (this: object) {
    const read = startRead(member, this);
    if (read.hasValue) return read.value;
    try {
      return finish(read, (member.compute as Initializer).call(this), this);
    } finally {
      read.reading = undefined;
    }
  };
  markGetter(member.get, () => member);
}
