import type { Marked, Member } from "./types.js";

/** The member behind a getter or setter, if it is a lazy one. */
export function memberOf(accessor: unknown): Member | undefined {
  return (accessor as Marked | undefined)?.[Symbol.for("lazy-properties")];
}
