import type { Marked, Member } from "./types.js";

/** Lets any copy of the helpers get from a getter or setter to its member, with no registry. */
export function markAccessor<T extends object>(accessor: T, member: Member): T {
  (accessor as Marked)[Symbol.for("lazy-properties")] = member;
  return accessor;
}
