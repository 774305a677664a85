import { createRequire } from "node:module";

/** This package's version, for the tools that key a cache by it. */
export function ownVersion(): string {
  return (createRequire(__filename)("../../../package.json") as { version: string }).version;
}
