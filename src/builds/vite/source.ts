// Lowers the files that the user wrote, before any other plugin parses them.

import { readFile } from "node:fs/promises";
import type { Plugin, Rollup } from "vite" with { "resolution-mode": "import" };
import { isFile, isTypeScript, SCRIPT } from "../../host/files.js";
import { lowerComponent } from "../../lower/component.js";
import { hasKeyword } from "../../lower/keyword.js";
import { lowerScript } from "../../lower/script.js";
import { isComponent } from "../../lower/scriptBlocks.js";
import type { Options } from "../../options.js";
import type { DeclarationGuard } from "../declarations.js";
import { isDependency, loaderFor, NAME } from "../files.js";

/** A part that the framework has cut from a component, or the component as data. */
const NOT_THE_SOURCE = /[?&](?:vue|svelte|raw|url)(?:[&=]|$)/;

export function sourcePlugin(options: Options, guard: DeclarationGuard): Plugin {
  return {
    name: NAME,
    enforce: "pre",
    transform: {
      // Ahead of the other "pre" plugins too: some of them parse.
      order: "pre",
      handler(code, id, meta) {
        const isDeclared = guard.hasGenerator && isTypeScript(id) && isFile(id) && !isDependency(id);
        if (!isDeclared) return lower(code, id, options, meta?.moduleType);
        // A generator may take its text from us, and must see "use lazy" getters as written. They are lowered after it.
        if (hasKeyword(code, id)) guard.check(id);
      },
    },
    // A framework's plugin may read a changed component for itself, and parse it to see what to reload.
    handleHotUpdate(update) {
      const { file, read } = update;
      if (!isComponent(file)) return;
      update.read = async () => {
        const code = await read();
        return lower(code, file, options)?.code ?? code;
      };
    },
  };
}

function lower(code: string, id: string, options: Options, moduleType = ""): Rollup.SourceDescription | undefined {
  const [filename] = id.split("?");
  if (isDependency(filename)) return;
  // A script taken out of a page has its language at the end of its query or, in the scan, in its module type.
  const script = id.startsWith("virtual-module:") ? `.${moduleType}` : id;
  const language = [filename, script].find((name) => SCRIPT.test(name));
  if (language) return lowerScript(code, filename, options, { language });
  if (!isComponent(filename) || NOT_THE_SOURCE.test(id)) return;
  const lowered = lowerComponent(code, filename, options);
  // Svelte would apply our map, and Vite once more. With none, the lines are still true.
  return lowered && filename.endsWith(".svelte") ? { code: lowered.code, map: null } : lowered;
}

/** The part of esbuild's plugin API that is used here: Vite 8 does not install its types. */
interface EsbuildHooks {
  onLoad(files: { filter: RegExp; namespace: string }, load: (file: { path: string }) => Promise<unknown>): void;
}

/** Up to Vite 7, esbuild scans for dependencies. */
export function esbuildPlugin(options: Options): object {
  return {
    name: NAME,
    setup(build: EsbuildHooks) {
      build.onLoad({ filter: SCRIPT, namespace: "file" }, async (file) => {
        if (isDependency(file.path)) return;
        const lowered = lower(await readFile(file.path, "utf8"), file.path, options);
        return lowered && { contents: lowered.code, loader: loaderFor(file.path) };
      });
    },
  };
}
