import { attachMember } from "./attachMember.js";
import { keepAsProperty } from "./keepAsProperty.js";
import { loadProperty } from "./loadProperty.js";
import { saveState } from "./saveState.js";
import type { Attributes, Class, Key, Member } from "./types.js";

/** A public instance member under `enumerable: true`. Its value looks like an eager field, so it leaves a note. */
export function lazyEnumerableField({ prototype }: Class, key: Key, options: Attributes): Member {
  function keep(member: Member, receiver: object, value: unknown, assigned?: boolean): void {
    // A value that comes early waits for `claimEnumerableField` to give the key its place.
    if (Object.getOwnPropertyDescriptor(receiver, key)) keepAsProperty(member, receiver, value, assigned);
    else saveState(member, receiver, { value });
  }
  return attachMember({ key, options, load: loadProperty, keep, running: [], prototype, settled: { key } }, prototype);
}
