// Stops a build in which a generator of declarations would read the keyword. It can read "use lazy".

import { readFileSync } from "node:fs";
import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { isFile, SCRIPT } from "../../host/files.js";
import { hasKeyword } from "../../lower/keyword.js";
import { isComponent, scriptBlocksOf } from "../../lower/scriptBlocks.js";
import type { DeclarationGuard } from "../declarations.js";
import { isDependency, NAME } from "../files.js";
import { onWatchedFile } from "./watchedFiles.js";

export function declarationsPlugin(guard: DeclarationGuard): Plugin {
  function check(filename: string): void {
    const isCode = SCRIPT.test(filename) || isComponent(filename);
    if (!isCode || isDependency(filename) || !isFile(filename)) return;
    if (usesKeyword(readFileSync(filename, "utf8"), filename)) guard.check(filename);
  }

  return {
    name: `${NAME}:declarations`,
    apply: "build",
    configResolved({ plugins }) {
      guard.findGenerator((name) => {
        const generator = plugins.find((plugin) => plugin.name === name);
        // vite-plugin-dts also reads files that are not in the bundle, such as one from which only a type is imported.
        if (generator) onWatchedFile(generator, check);
        return generator !== undefined;
      });
    },
  };
}

function usesKeyword(code: string, filename: string): boolean {
  if (!isComponent(filename)) return hasKeyword(code, filename);
  return scriptBlocksOf(code).some(({ start, end, lang }) => hasKeyword(code.slice(start, end), `script.${lang}`));
}
