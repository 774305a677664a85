// `module.registerHooks` needs no thread, and Node 26 deprecates the hooks that do.

import Module from "node:module";
import type { LoadHook } from "./chain.js";

/**
 * The first release of each line in which such a hook harms no other file. Before, any hook gives
 * imported CommonJS a partial `require` (nodejs/node#59666), and fails beside a threaded one (nodejs/node#57327).
 */
const SOUND_SINCE: Partial<Record<number, [minor: number, patch: number]>> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

function isSound([major, minor, patch]: number[]): boolean {
  const since = SOUND_SINCE[major];
  return since ? (minor - since[0] || patch - since[1]) >= 0 : major > 25;
}

/** Nothing, in a release that lacks sound ones. */
export const registerHooks = isSound(process.versions.node.split(".").map(Number))
  ? (Module as { registerHooks?: (hooks: { load: LoadHook }) => void }).registerHooks
  : undefined;
