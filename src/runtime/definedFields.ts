// A legacy decorator sees only the prototype, and is not told if the compiler also defines the field
// on each instance. The class's source text is the one place where that shows.

/** A field as tsc lowers it, and as the other compilers do. */
const LOWERED = [
  /defineProperty\(this, "(.+?)", \{\s+enumerable: true,\s+configurable: true,\s+writable: true/g,
  /_(?:define_?property|publicField)\(this, "(.+?)"/gi,
];

/** The instance fields that a class defines, as far as compilers' usual output shows. Minified text shows none. */
export function definedFields(owner: unknown): string[] {
  if (typeof owner !== "function") return [];
  const source = Function.prototype.toString.call(owner).replace(/\/\*[^]*?\*\//g, "");
  // Members have the first indentation in the text, and the statements of methods a deeper one.
  const indentation = /^class\b.*\s*\n([\t ]+)/.exec(source)?.[1];
  const patterns = indentation ? [...LOWERED, new RegExp(`^${indentation}([^\\s;=]+)(?:;| =)`, "gm")] : LOWERED;
  return patterns.flatMap((pattern) => Array.from(source.matchAll(pattern), ([, name]) => name));
}
