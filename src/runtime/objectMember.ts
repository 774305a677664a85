import { withAttributes } from "../helpers/attributes.js";
import { resettableLiteral, resettablesOf } from "../helpers/forget.js";
import { literalMember } from "../helpers/literals.js";
import { markGetter, startRead } from "../helpers/read.js";
import { inSlot } from "../helpers/slotLiterals.js";
import type { Initializer, Key, Member } from "../helpers/types.js";
import { mayStayAccessor } from "../helpers/valueGetters.js";
import { resolveOptions } from "../options.js";
import { attributesOf, finishOf, type Settings } from "./settings.js";

/** Adds what `{ lazy key: … }` would have. */
export function defineObjectMember(object: object, key: Key, initializer: Initializer, settings: Settings): void {
  const options = resolveOptions(settings, "objects");
  const attributes = attributesOf(options, settings);
  const member = withAttributes(literalMember(object, key, initializer), attributes);
  if (!attributes.writable) member.set = undefined;
  if (settings.cacheIf || options.retry) finishWith(member, finishOf(options, settings));
  const { get, set = settings.set } = member;
  Object.defineProperty(object, key, { get, set, enumerable: options.enumerable, configurable: true });

  if (options.cache === "slot") inSlot(member);
  else if (options.cache === "getter" || options.retry || settings.set) mayStayAccessor(member);
  if (options.resettable) resettableLiteral(member);
  // An earlier property of this name may have been resettable.
  else resettablesOf(object)?.delete(key);
}

function finishWith(member: Member, finish: ReturnType<typeof finishOf>): void {
  member.get = function (this: object) {
    const state = startRead(member, this);
    if ("value" in state) return state.value;
    try {
      return finish(member, this, (member.compute as Initializer).call(this));
    } finally {
      state.reading = undefined;
    }
  };
  markGetter(member);
}
