// Where the transforms that run after this one are told to cut corners with getters.

import type { BabelFile } from "@babel/core";

export interface Looseness {
  /** Spreads and computed or repeated keys become assignments, which read the getters beside them, or fail on them. */
  literals: boolean;
  /** A spread splits its literal, which parts a getter from its setter and from `__proto__`. */
  spreads: boolean;
  /** The accessors of a class become enumerable. */
  classes: boolean;
}

/** Assumptions can be asked for only while the plugin loads, and the other plugins are known only with a file. */
export function watchLooseness(api: object): (file: BabelFile) => Looseness {
  // Babel's typings lack it.
  const { assumption } = api as { assumption: (name: string) => boolean | undefined };
  const literals = ["setSpreadProperties", "setComputedProperties", "pureGetters"].some(assumption);
  const classes = assumption("setClassMethods");
  return (file) => ({
    literals: literals || isLoose(file, "-object-rest-spread") || isLoose(file, "-computed-properties"),
    spreads: pluginsNamed(file, "transform-object-rest-spread").length > 0,
    classes: classes || isLoose(file, "transform-classes"),
  });
}

/** Babel 7's `loose: true`, which presets pass on to their plugins, sets no assumption. */
function isLoose(file: BabelFile, name: string): boolean {
  return pluginsNamed(file, name).some(({ options }) => options?.loose);
}

function pluginsNamed(file: BabelFile, name: string): { options?: { loose?: boolean } }[] {
  const plugins = (file.opts.plugins ?? []) as { key?: string; options?: object }[];
  return plugins.filter(({ key }) => key?.endsWith(name));
}
