import { findDescriptor } from "./findDescriptor.js";
import type { Member, State } from "./types.js";

/** Reads by descriptor, so that a reactive proxy neither tracks nor wraps the state. */
export function storedState(member: Member, object: object): State | undefined {
  return (
    member.side?.get(object) || (member.symbol && (findDescriptor(object, member.symbol)?.value as State | undefined))
  );
}
