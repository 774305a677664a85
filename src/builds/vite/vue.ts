// Vue's plugin reads some files from disk, past every transform: a component, to compare it with its next edit, and
// the files from which a component imports the types of its props. Its options let us lower those too.

import { readFileSync, realpathSync } from "node:fs";
import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { isFile, SCRIPT } from "../../host/files.js";
import { lowerComponent } from "../../lower/component.js";
import { lowerScript } from "../../lower/script.js";
import { isComponent } from "../../lower/scriptBlocks.js";
import type { Options } from "../../options.js";
import { isDependency, NAME } from "../files.js";

/** The `script.fs` option of Vue's compiler. */
interface FileSystem {
  fileExists(filename: string): boolean;
  readFile(filename: string): string | undefined;
  realpath?(filename: string): string;
}

interface Compiler {
  parse(source: string, settings?: { filename?: string }): unknown;
}

/** The part of the API of @vitejs/plugin-vue that is used here. */
interface VueApi {
  options: { compiler: Compiler; script?: { fs?: FileSystem } };
}

const DISK: FileSystem = {
  fileExists: isFile,
  readFile: (filename) => (isFile(filename) ? readFileSync(filename, "utf8").replace(/^\uFEFF/, "") : undefined),
  realpath: realpathSync,
};

export function vuePlugin(options: Options): Plugin {
  const pending = new Set<VueApi>();
  return {
    name: `${NAME}:vue`,
    configResolved({ plugins }) {
      for (const plugin of plugins) {
        const api = plugin.api as VueApi | undefined;
        if (plugin.name === "vite:vue" && api?.options) pending.add(api);
      }
    },
    buildStart: {
      // Vue's plugin may find its compiler as late as in this hook.
      order: "post",
      handler() {
        for (const api of pending) {
          const { compiler, script } = api.options;
          // A framework may give us to several builds, and this one's turn has not come.
          if (!compiler) continue;
          pending.delete(api);
          api.options = {
            ...api.options,
            compiler: loweringCompiler(compiler, options),
            script: { ...script, fs: loweringFileSystem(script?.fs ?? DISK, options) },
          };
        }
      },
    },
  };
}

function loweringCompiler(compiler: Compiler, options: Options): Compiler {
  return {
    ...compiler,
    parse: (source, settings) => compiler.parse(lower(source, settings?.filename ?? "", options), settings),
  };
}

function loweringFileSystem(disk: FileSystem, options: Options): FileSystem {
  return {
    fileExists: (filename) => disk.fileExists(filename),
    realpath: disk.realpath?.bind(disk),
    readFile(filename) {
      const text = disk.readFile(filename);
      return text && lower(text, filename, options);
    },
  };
}

function lower(text: string, filename: string, options: Options): string {
  if (isDependency(filename)) return text;
  if (isComponent(filename)) return lowerComponent(text, filename, options)?.code ?? text;
  if (!SCRIPT.test(filename)) return text;
  // Vue takes a class for the type of an object only if it is a declaration.
  return lowerScript(text, filename, options, { keepsClasses: true })?.code ?? text;
}
