// What the adapters agree on.

export const NAME = "lazy-properties";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** A script outside node_modules, with a query or without. */
export const OWN_SCRIPT = /^(?!(?:[^?]*[\\/])?node_modules[\\/])[^?]*\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/;

/** esbuild's name for a script's language. */
export function loaderFor(filename: string): "js" | "jsx" | "ts" | "tsx" {
  return /[jt]sx?$/.exec(filename)![0] as "js";
}
