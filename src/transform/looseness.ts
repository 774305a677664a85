// Where the transforms that run after this one are told to cut corners with getters.

import type { BabelFile, types as t } from "@babel/core";
import { knownKey, mayHold } from "./member.js";
import type { Output } from "./output.js";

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

/** Gives each member that could harm a getter under `keys` a literal of its own: `_joinParts({ ...a }, { get b() {} })`. */
export function inParts(output: Output, literal: t.ObjectExpression, keys: Set<string | undefined>): t.Expression {
  const parts: t.ObjectExpression["properties"][] = [[]];
  for (const member of literal.properties) {
    const isAccessor = member.type === "ObjectMethod" && member.kind !== "method";
    if (!isAccessor && mayHold(keys, knownKey(member))) parts.push([member], []);
    else parts[parts.length - 1].push(member);
  }
  const filled = parts.filter((part) => part.length > 0).map((part) => output.t.objectExpression(part));
  return filled.length > 1 ? output.pureCall("joinParts", ...filled) : literal;
}
