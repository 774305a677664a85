import { reassigned, unassigned } from "../helpers/errors.js";
import { saveHidden } from "../helpers/hiddenState.js";
import { assignValue } from "../helpers/read.js";
import { saveAside } from "../helpers/states.js";
import type { Attributes, State } from "../helpers/types.js";
import { createClassMember, type ClassMember, type Place } from "./classMember.js";
import { hasValueFor } from "./isInitialized.js";

export interface LateinitOptions {
  /** Allow exactly one assignment. */
  readonly?: boolean;
  /** Ignore the first assignment if it is of `undefined`, as made by libraries that fill in every field. */
  ignoreInitialUndefined?: boolean;
}

export interface LateMember extends ClassMember {
  /** A field without an initializer starts as `undefined`. Any other start counts as an assignment. */
  start(receiver: object, value: unknown): void;
}

/** The late form. It stays an accessor, because on a field the accessor is all that leads `reset` to the member. */
export function createLateMember(place: Place, options: LateinitOptions): LateMember {
  const ignoredOnce: State = {};
  function set(this: object, value: unknown): void {
    if (hasValueFor(member, this)) {
      if (options.readonly) reassigned(place.name);
    } else if (options.ignoreInitialUndefined && value === undefined && member.load(member, this) !== ignoredOnce) {
      return (place.private ? saveAside : saveHidden)(member, this, ignoredOnce);
    }
    // Freezing does not reach private members.
    if (place.private) member.keep(member, this, value, true);
    else assignValue(member, this, value);
  }

  const created = createClassMember(place, () => unassigned(place.name), { cache: "slot", resettable: true, set });
  const { member } = created;
  (member.options as Attributes).late = true;
  return {
    ...created,
    start(receiver, value) {
      if (value !== undefined) set.call(receiver, value);
    },
  };
}
