// What the adapters agree on.

export const NAME = "lazy-properties";

/** A script outside node_modules, with a query or without. */
export const OWN_SCRIPT = /^(?!(?:[^?]*[\\/])?node_modules[\\/])[^?]*\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/;

/** What esbuild, Bun and Rolldown call a script's language. */
export type ScriptLoader = "js" | "jsx" | "ts" | "tsx";

export function loaderFor(filename: string): ScriptLoader {
  return /[jt]sx?$/.exec(filename)![0] as ScriptLoader;
}

export function isScriptLoader(loader: string): loader is ScriptLoader {
  return /^[jt]sx?$/.test(loader);
}

export const DEPENDENCY = /(?:^|[\\/])node_modules[\\/]/;

export function isDependency(filename: string): boolean {
  return DEPENDENCY.test(filename);
}
