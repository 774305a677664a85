import type { Key } from "./types.js";

export function describeMember(key: Key, problem: string): string {
  return 'Lazy property "' + String(key) + '" ' + problem;
}
