// Declaration generators read the source with a parser of their own. It recovers from `lazy total = 1` as two
// members, and they write that down without an error.

/** rolldown-plugin-dts (tsdown), rollup-plugin-dts, vite-plugin-dts, unplugin-dts, unplugin-isolated-decl. */
const GENERATOR = /\b(?:dts|isolated-decl)\b/;

/** Stops a build that has both a generator and TypeScript with lazy members. */
export class DeclarationGuard {
  #generator: string | undefined;

  findGenerator(plugins: readonly { name?: string }[]): void {
    this.#generator ??= plugins.find(({ name = "" }) => GENERATOR.test(name))?.name;
  }

  /** For a file that has lazy members. */
  check(filename: string): void {
    if (!this.#generator || !/\.(?:[cm]?ts|tsx)$/.test(filename)) return;
    throw new Error(
      `${filename} has lazy members, for which ${this.#generator} would write wrong declarations. ` +
        "Turn it off (in tsdown, `dts: false`), and write them with " +
        "`lazy-tsc --declaration --emitDeclarationOnly --outDir dist`.",
    );
  }
}
