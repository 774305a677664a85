import { attachMember } from "./attachMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { loadProperty } from "./loadProperty.js";
import { restyleAccessor } from "./restyleAccessor.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public static member. */
export function lazyStatic(owner: Class, key: Key, options: Attributes): Member {
  restyleAccessor(owner, key, options.enumerable, true);
  return attachMember(
    { key, options, load: loadProperty, keep: keepAsProperty, running: [], owner, settled: { key } },
    owner,
  );
}
