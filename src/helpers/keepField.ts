import { keepAsProperty } from "./keepAsProperty.js";
import { saveState } from "./saveState.js";
import type { Member } from "./types.js";

/** `Member.keep` for instances. An enumerable member waits for its place among the fields. */
export function keepField(member: Member, receiver: object, value: unknown, assigned?: boolean): void {
  const { key, options } = member;
  if (options.enumerable && !Object.getOwnPropertyDescriptor(receiver, key)) saveState(member, receiver, { value });
  else keepAsProperty(member, receiver, value, assigned);
}
