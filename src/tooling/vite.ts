// `babel-plugin-lazy-properties/vite`: lowers lazy members, and leaves TypeScript and JSX to Vite.

import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Plugin, Rollup } from "vite" with { "resolution-mode": "import" };
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { isDependency } from "./compile.js";
import { lowerScript } from "./lowerScript.js";

const NAME = "lazy-properties";
const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** Compiles lazy members in dev, build, SSR and Vitest. Takes the options of the Babel plugin. */
function lazyProperties(options: Options = {}): Plugin {
  validateOptions(options, PLUGIN_SCHEMA);

  const transformer = {
    name: NAME,
    enforce: "pre",
    transform: {
      // Ahead of the other "pre" plugins too: some of them parse.
      order: "pre",
      handler: (code, id, meta) => lower(code, id, options, meta?.moduleType),
    },
  } satisfies Plugin;

  // Workers and the dependency scan are bundled apart, each with a list of plugins of its own.
  return {
    ...transformer,
    config() {
      const worker = { plugins: () => [transformer] };
      if (usesRolldown(this)) return { worker };
      return { worker, optimizeDeps: { esbuildOptions: { plugins: [esbuildPlugin(options)] } } };
    },
    configEnvironment() {
      if (usesRolldown(this)) return { optimizeDeps: { rolldownOptions: { plugins: [transformer] } } };
    },
  };
}

/** Before Vite 7, configuration hooks have no context. */
function usesRolldown(context: { meta?: { rolldownVersion?: string } } | undefined): boolean {
  return context?.meta?.rolldownVersion !== undefined;
}

function lower(code: string, id: string, options: Options, moduleType = ""): Rollup.SourceDescription | undefined {
  const [filename] = id.split("?");
  // A script taken out of a page has its language at the end of its query or, in the scan, in its module type.
  const script = id.startsWith("virtual-module:") ? `.${moduleType}` : id;
  const language = [filename, script].find((name) => SCRIPT.test(name));
  return language && !isDependency(filename) ? lowerScript(code, filename, options, language) : undefined;
}

/** The part of esbuild's plugin API that is used here: Vite 8 does not install its types. */
interface EsbuildHooks {
  onLoad(files: { filter: RegExp; namespace: string }, load: (file: { path: string }) => Promise<unknown>): void;
}

/** Up to Vite 7, esbuild scans for dependencies. */
function esbuildPlugin(options: Options): object {
  return {
    name: NAME,
    setup(build: EsbuildHooks) {
      build.onLoad({ filter: SCRIPT, namespace: "file" }, async (file) => {
        if (isDependency(file.path)) return;
        const lowered = lower(await readFile(file.path, "utf8"), file.path, options);
        return lowered && { contents: lowered.code, loader: path.extname(file.path).replace(/^\.[cm]?/, "") };
      });
    },
  };
}

export = lazyProperties;
