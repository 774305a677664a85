// `babel-plugin-lazy-properties/vite`: lowers lazy members, and leaves TypeScript and JSX to Vite.

import { readFile } from "node:fs/promises";
import type { Plugin, Rollup } from "vite" with { "resolution-mode": "import" };
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { isDependency } from "../../lower/compile.js";
import { isTypeScript } from "../../host/files.js";
import { lowerComponent } from "../../lower/component.js";
import { lowerScript } from "../../lower/script.js";
import { isComponent } from "../../lower/scriptBlocks.js";
import { cacheKey } from "../cacheKey.js";
import { DeclarationGuard } from "../declarations.js";
import { loaderFor, NAME, SCRIPT } from "../files.js";

/** A part that the framework has cut from a component, or the component as data. */
const NOT_THE_SOURCE = /[?&](?:vue|svelte|raw|url)(?:[&=]|$)/;

/** What Vitest gives to its own hook. Vitest 4 has the name with the prefix. */
type VitestContext = Partial<
  Record<"defineCacheKeyGenerator" | "experimental_defineCacheKeyGenerator", (generate: () => string) => void>
>;

/** Compiles lazy members in dev, build, SSR and Vitest. Takes the options of the Babel plugin. */
function lazyProperties(options: Options = {}): Plugin {
  validateOptions(options, PLUGIN_SCHEMA);
  const declarations = new DeclarationGuard();

  const transformer = {
    name: NAME,
    enforce: "pre",
    transform: {
      // Ahead of the other "pre" plugins too: some of them parse.
      order: "pre",
      handler(code, id, meta) {
        const lowered = lower(code, id, options, meta?.moduleType);
        // Vite's generator reports a syntax error by itself, if it reads JavaScript at all.
        if (lowered && isTypeScript(id)) declarations.check(id);
        return lowered;
      },
    },
  } satisfies Plugin;

  // Workers and the dependency scan are bundled apart, each with a list of plugins of its own.
  const plugin: Plugin & { configureVitest(context: VitestContext): void } = {
    ...transformer,
    config() {
      const worker = { plugins: () => [transformer] };
      if (usesRolldown(this)) return { worker };
      return { worker, optimizeDeps: { esbuildOptions: { plugins: [esbuildPlugin(options)] } } };
    },
    configEnvironment() {
      if (usesRolldown(this)) return { optimizeDeps: { rolldownOptions: { plugins: [transformer] } } };
    },
    configResolved({ command, plugins }) {
      if (command === "build") declarations.findGenerator((name) => plugins.some((other) => other.name === name));
    },
    // Vue's plugin reads a changed component for itself, and parses it to see what to reload.
    handleHotUpdate(update) {
      const { file, read } = update;
      if (!isComponent(file)) return;
      update.read = async () => {
        const code = await read();
        return lower(code, file, options)?.code ?? code;
      };
    },
    configureVitest(context) {
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(() => cacheKey(options));
    },
  };
  return plugin;
}

/** Before Vite 7, configuration hooks have no context. */
function usesRolldown(context: { meta?: { rolldownVersion?: string } } | undefined): boolean {
  return context?.meta?.rolldownVersion !== undefined;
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
function esbuildPlugin(options: Options): object {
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

export = lazyProperties;
