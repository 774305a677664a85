// "use lazy" survives other compilers, so it is looked for once more in the JavaScript that they have made: of an
// .astro or .mdx file, of a component's markup, or of a virtual module. Nothing else would tell that it was missed.

import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { SCRIPT } from "../../host/files.js";
import { lowerScript } from "../../lower/script.js";
import type { Options } from "../../options.js";
import { DIRECTIVE, mayHaveDirective } from "../../syntax/directive.js";
import { isDependency, NAME } from "../files.js";

/** A style sheet that the dev server sends as it is, and not as a module. */
const PLAIN_CSS = /[?&]direct\b/;

export function generatedCodePlugin(options: Options): Plugin {
  // By now the dev server has resolved the module's imports, and would not resolve a new one.
  let lateOptions: Options = { ...options, helpers: "inline" };
  return {
    name: `${NAME}:generated`,
    configResolved({ command }) {
      if (command === "build") lateOptions = options;
    },
    transform: {
      order: "post",
      filter: { code: DIRECTIVE },
      handler(code, id, meta) {
        // Rolldown compiles some types of module itself, after the plugins. Under Rollup all are JavaScript by now.
        const language = `.${meta?.moduleType ?? "js"}`;
        if (!mayHaveDirective(code) || !SCRIPT.test(language) || PLAIN_CSS.test(id)) return;
        const [filename] = id.split("?");
        const lower = () => lowerScript(code, filename, lateOptions, { language });
        if (!isDependency(filename)) return lower();
        // Node runs a dependency as it is in SSR and in tests, so compiling it here would make the two differ.
        if (succeeds(lower)) this.warn(notCompiled(filename));
      },
    },
  };
}

/** A dependency may mean something else by the words, and must not fail the build for that. */
function succeeds(lower: () => unknown): boolean {
  try {
    return lower() !== undefined;
  } catch {
    return false;
  }
}

function notCompiled(filename: string): string {
  return (
    `${filename} has a "${DIRECTIVE}" getter, which will compute on every read: code in node_modules is not compiled. ` +
    "Compile it in its own package's build, or link the package so that its real path is outside node_modules."
  );
}
