import type { Member } from "./types.js";

export function describeMember(member: Member, problem: string): string {
  return 'Lazy property "' + String(member.key) + '" ' + problem;
}
