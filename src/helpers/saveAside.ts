import type { Member, State } from "./types.js";

export function saveAside(member: Member, object: object, state: State): void {
  (member.side ||= new WeakMap()).set(object, state);
}
