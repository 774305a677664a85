import { findDescriptor } from "./findDescriptor.js";
import type { Member } from "./types.js";

/** Puts a static member at its place among the static fields: after earlier ones, and over one of the same name. */
export function claimStatic(member: Member, owner: object): void {
  const { key, get, set, options } = member;
  const current = findDescriptor(owner, key) || {};
  const isOurs = current.get === get || "writable" in (member.load(member, owner) || {});
  if (Reflect.deleteProperty(owner, key)) {
    Object.defineProperty(
      owner,
      key,
      isOurs ? current : { get, set, enumerable: options.enumerable, configurable: true },
    );
  }
}
