// Declaration generators read the source with a parser of their own. It recovers from `lazy total = 1` as two
// members, and they write that down, most of them without an error. A `"use lazy"` getter is a getter to them, as it should be.

/** The names that they give themselves. The first is tsdown's, and "dts" is rollup-plugin-dts. */
const GENERATORS = [
  "rolldown-plugin-dts:generate",
  "dts",
  "vite:dts",
  "unplugin-dts",
  "unplugin-isolated-decl",
  "rsbuild:dts",
];

// Under `nodenext`, TypeScript refuses an import that some of the library's users could not follow.
const WAY_OUT =
  "Turn it off (set `dts: false`, or remove its plugin), and write them with " +
  "`lazy-tsc --declaration --emitDeclarationOnly --module nodenext --moduleResolution nodenext --outDir dist`. " +
  'Or write the members as "use lazy" getters, which it can read.';

export function wrongDeclarations(filename: string, generator: string): Error {
  return new Error(`${filename} has lazy members, for which ${generator} would write wrong declarations. ${WAY_OUT}`);
}

/** Stops a build that has both a generator and the keyword. */
export class DeclarationGuard {
  #generator: string | undefined;

  get hasGenerator(): boolean {
    return this.#generator !== undefined;
  }

  findGenerator(isInBuild: (name: string) => boolean): void {
    this.#generator ??= GENERATORS.find(isInBuild);
  }

  /** For a file that has the keyword. */
  check(filename: string): void {
    if (this.#generator) throw wrongDeclarations(filename, this.#generator);
  }
}
