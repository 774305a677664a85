import { lazyProperty } from "../helpers/lazyProperty.js";
import { lazySlotProperty } from "../helpers/lazySlotProperty.js";
import { literalSlot } from "../helpers/literalSlot.js";
import { markAccessor } from "../helpers/markAccessor.js";
import { memberOf } from "../helpers/memberOf.js";
import { resettableProperty } from "../helpers/resettableProperty.js";
import type { Attributes, Initializer, Key, Member, Step } from "../helpers/types.js";
import { resolveOptions } from "../options.js";
import { catchUnwanted, throwUnwanted } from "./cacheIf.js";
import { attributesOf, type Settings } from "./settings.js";

/** Adds what `{ lazy key: … }` would have. */
export function defineObjectMember(object: object, key: Key, initializer: Initializer, settings: Settings): void {
  const options = resolveOptions(settings, "objects");
  const attributes = attributesOf(options, settings);
  const isSlot = options.cache === "slot";
  const create = isSlot ? unlockedSlotProperty : lazyProperty;
  const step = options.resettable ? resettableProperty(create, key, attributes) : create(key, attributes);
  step(object, throwUnwanted(initializer, settings));

  const { get } = Object.getOwnPropertyDescriptor(object, key) as { get: Initializer };
  const member = memberOf(get) as Member;
  member.get = markAccessor(catchUnwanted(get, settings), member);
  Object.defineProperty(object, key, {
    get: member.get,
    set: attributes.writable ? member.set : settings.set,
    configurable: !isSlot || options.configurable,
  });
}

function unlockedSlotProperty(key: Key, attributes: Attributes): Step<Initializer> {
  return lazySlotProperty(key, { ...attributes, replaceable: true }, literalSlot);
}
