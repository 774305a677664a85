// Declaration generators read the source with a parser of their own. It recovers from `lazy total = 1` as two
// members, and they write that down, most of them without an error.

/** The names that they give themselves. The first is tsdown's, and "dts" is rollup-plugin-dts. */
const GENERATORS = [
  "rolldown-plugin-dts:generate",
  "dts",
  "vite:dts",
  "unplugin-dts",
  "unplugin-isolated-decl",
  "rsbuild:dts",
];

export const WAY_OUT =
  "Turn it off (set `dts: false`, or remove its plugin), and write them with " +
  "`lazy-tsc --declaration --emitDeclarationOnly --outDir dist`.";

/** Stops a build that has both a generator and lazy members. */
export class DeclarationGuard {
  #generator: string | undefined;

  findGenerator(isInBuild: (name: string) => boolean): void {
    this.#generator ??= GENERATORS.find(isInBuild);
  }

  /** For a file that has lazy members. */
  check(filename: string): void {
    if (!this.#generator) return;
    throw new Error(
      `${filename} has lazy members, for which ${this.#generator} would write wrong declarations. ${WAY_OUT}`,
    );
  }
}
