// The helpers as text for people to keep: their own source, with its comments, and with or without its types.

import { SOURCES } from "./sources.generated.js";

export type Variant = "typed" | "plain";

const PLACEHOLDER = /%%(\w+)%%/g;

const HEADING = `// Makes properties lazy: each is computed on its first read, and then keeps its value.
// \`lazy-properties eject\` wrote this file, and you are free to change it.`;

/** The helpers with all that they need, each ahead of what it calls. */
export function withDependencies(helpers: Iterable<string>, variant: Variant): string[] {
  const needed = new Set<string>();
  function add(name: string): void {
    if (needed.has(name) || !Object.hasOwn(SOURCES, name)) return;
    needed.add(name);
    for (const [, inner] of SOURCES[name][variant].matchAll(PLACEHOLDER)) add(inner);
  }
  for (const helper of helpers) add(helper);
  return [...needed];
}

/** `rename` gives what to write for the name of a helper, a type or a global. */
export function declarationOf(name: string, variant: Variant, rename = (same: string): string => same): string {
  return SOURCES[name][variant].replace(PLACEHOLDER, (_, inner: string) => rename(inner));
}

export function moduleOf(exported: readonly string[], variant: Variant, syntax: "import" | "require"): string {
  const declarations = withDependencies(exported, variant).map((name) => declarationOf(name, variant));
  const list = `{\n${exported.map((name) => `  ${name},\n`).join("")}}`;
  const opening = syntax === "import" ? [`export ${list};`] : ['"use strict";', `module.exports = ${list};`];
  return `${[HEADING, ...opening, ...declarations].join("\n\n")}\n`;
}

/** The names that a module of `moduleOf` exports. */
export function exportsOf(module: string): string[] {
  const names = /^(?:export|module\.exports =) \{([^}]*)\}/m.exec(module)?.[1].match(/\w+/g) ?? [];
  return names.filter((name) => Object.hasOwn(SOURCES, name));
}
