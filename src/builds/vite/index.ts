// `babel-plugin-lazy-properties/vite`: lowers lazy members, and leaves TypeScript and JSX to Vite.

import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../../options.js";
import { cacheKey } from "../cacheKey.js";
import { DeclarationGuard } from "../declarations.js";
import { pluginList, type PluginList } from "../pluginList.js";
import { declarationsPlugin } from "./declarations.js";
import { generatedCodePlugin } from "./generated.js";
import { esbuildPlugin, sourcePlugin } from "./source.js";
import { vuePlugin } from "./vue.js";

/** What Vitest gives to its own hook. Vitest 4 has the name with the prefix. */
type VitestContext = Partial<
  Record<"defineCacheKeyGenerator" | "experimental_defineCacheKeyGenerator", (generate: () => string) => void>
>;

/** Compiles lazy members in dev, build, SSR and Vitest. Takes the options of the Babel plugin. */
function lazyProperties(options: Options = {}): PluginList<Plugin> {
  validateOptions(options, PLUGIN_SCHEMA);
  const guard = new DeclarationGuard();
  const source = sourcePlugin(options, guard);
  const generated = generatedCodePlugin(options);

  // Workers and the dependency scan are bundled apart, each with a list of plugins of its own.
  const main: Plugin & { configureVitest(context: VitestContext): void } = {
    ...source,
    config() {
      const worker = { plugins: () => [source, generated] };
      if (usesRolldown(this)) return { worker };
      return { worker, optimizeDeps: { esbuildOptions: { plugins: [esbuildPlugin(options)] } } };
    },
    configEnvironment() {
      if (usesRolldown(this)) return { optimizeDeps: { rolldownOptions: { plugins: [source] } } };
    },
    configureVitest(context) {
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(() => cacheKey(options));
    },
  };
  return pluginList([main, generated, vuePlugin(options), declarationsPlugin(guard)]);
}

/** Before Vite 7, configuration hooks have no context. */
function usesRolldown(context: { meta?: { rolldownVersion?: string } } | undefined): boolean {
  return context?.meta?.rolldownVersion !== undefined;
}

export = lazyProperties;
