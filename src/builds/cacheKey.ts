import type { Options } from "../options.js";
import { ownVersion } from "../host/ownVersion.js";

/** What the output depends on besides the file, for a tool that keeps it on disk. */
export function cacheKey(options: Options): string {
  return JSON.stringify([ownVersion(), options]);
}
