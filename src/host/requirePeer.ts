// Loads the tools that are optional peers of this package.

import { createRequire } from "node:module";

const requireHere = createRequire(__filename);

/** Where `request` is installed, if it is. `from` is a file whose dependencies are searched instead of ours. */
export function tryResolve(request: string, from = __filename): string | undefined {
  try {
    return createRequire(from).resolve(request);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
  }
}

/** `packages` is what the user should install if `request` is missing. */
export function resolvePeer(request: string, packages: string, from?: string): string {
  const path = tryResolve(request, from);
  if (path) return path;
  throw new Error(
    `babel-plugin-lazy-properties cannot find "${request}". Install it with \`npm install --save-dev ${packages}\`.`,
  );
}

export function requirePeer<Exports>(request: string, packages: string, from?: string): Exports {
  return requireHere(resolvePeer(request, packages, from)) as Exports;
}
