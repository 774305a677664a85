// One plugin for Rollup, Rolldown, webpack, Rspack and Rsbuild. Each has an entry point of its own.

import { readFileSync } from "node:fs";
import { createUnplugin, type UnpluginBuildContext, type UnpluginOptions } from "unplugin";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { forTypeScript } from "../lower/forTypeScript.js";
import { hasKeyword } from "../lower/keyword.js";
import { isFile, isTypeScript } from "../host/files.js";
import { lowerScript } from "../lower/script.js";
import { DIRECTIVE, mayHaveDirective } from "../syntax/directive.js";
import { DeclarationGuard } from "./declarations.js";
import { DEPENDENCY, isScriptLoader, NAME, OWN_SCRIPT } from "./files.js";

/** html-webpack-plugin leaves a template to any other loader that it finds on it. */
const TEMPLATE = /\.(?:html?|ejs)(?:\?|$)/;

/** What Rolldown tells a hook about the module. */
interface Meta {
  moduleType?: string;
}

export const unplugin = createUnplugin<Options | undefined, true>((options = {}, { framework }) => {
  validateOptions(options, PLUGIN_SCHEMA);
  return [sourcePlugin(options), generatedCodePlugin(options, framework)];
});

/** Lowers the user's scripts, ahead of any plugin or loader that would parse them. */
function sourcePlugin(options: Options): UnpluginOptions {
  const declarations = new DeclarationGuard();
  const transform = {
    // Rollup and Rolldown know this, and not `enforce`.
    order: "pre",
    filter: { id: OWN_SCRIPT, code: "lazy" },
    handler(this: UnpluginBuildContext, code: string, id: string, meta?: Meta) {
      if (!isCode(this, meta)) return;
      const [filename] = id.split("?");
      if (declarations.hasGenerator && hasKeyword(code, filename)) declarations.check(filename);
      // A generator that is a plugin takes its text from us. It must see the getters as they were written.
      const waitsForGenerator = declarations.hasGenerator && !loaderContextOf(this);
      if (waitsForGenerator) return;
      const mayMeetTsLoader = loaderContextOf(this) && isTypeScript(filename);
      return lowerScript(code, filename, options, { plugins: mayMeetTsLoader ? [forTypeScript] : [] });
    },
  };
  const rollup = rollupHooks(declarations);
  const rsbuild = { setup: (api: RsbuildAPI) => findRslibGenerator(api, declarations) };

  return { name: NAME, enforce: "pre", transform, rollup, rolldown: rollup, rsbuild };
}

/** The directive survives other compilers, so it is looked for again in what they have made, as of an .mdx file. */
function generatedCodePlugin(options: Options, framework: string): UnpluginOptions {
  const exclude = framework.startsWith("roll") ? [DEPENDENCY] : [DEPENDENCY, TEMPLATE];
  const transform = {
    order: "post",
    filter: { id: { exclude }, code: DIRECTIVE },
    handler(this: UnpluginBuildContext, code: string, id: string, meta?: Meta) {
      if (!isCode(this, meta) || !mayHaveDirective(code)) return;
      const [filename] = id.split("?");
      // Rolldown removes types by itself, after the plugins. In the other tools, every module is JavaScript by now.
      return lowerScript(code, filename, options, { language: `.${meta?.moduleType ?? "js"}` });
    },
  };
  return { name: `${NAME}:generated`, enforce: "post", transform };
}

/** A script may also be imported as text or as an asset. */
function isCode(context: UnpluginBuildContext, meta: Meta | undefined): boolean {
  const type = loaderContextOf(context)?._module?.type;
  return type ? type.startsWith("javascript/") : isScriptLoader(meta?.moduleType ?? "js");
}

/** The part of webpack's and Rspack's loader API that is used here. */
interface LoaderContext {
  _module?: { type: string };
}

function loaderContextOf(context: UnpluginBuildContext): LoaderContext | undefined {
  const native = context.getNativeBuildContext?.();
  return native && "loaderContext" in native ? (native.loaderContext as LoaderContext | undefined) : undefined;
}

function rollupHooks(declarations: DeclarationGuard) {
  let hasTypeScriptPlugin = false;
  return {
    buildStart({ plugins }: { plugins: { name?: string }[] }) {
      const isInBuild = (name: string) => plugins.some((plugin) => plugin.name === name);
      declarations.findGenerator(isInBuild);
      hasTypeScriptPlugin = isInBuild("typescript");
    },
    // That plugin compiles the file on disk, ahead of any transform. It warns, and makes a lazy member eager.
    load: {
      order: "pre" as const,
      filter: { id: OWN_SCRIPT },
      handler(id: string) {
        if (!hasTypeScriptPlugin || !OWN_SCRIPT.test(id) || !isTypeScript(id) || !isFile(id)) return;
        if (!hasKeyword(readFileSync(id, "utf8"), id)) return;
        throw new Error(
          `${id} has lazy members, which @rollup/plugin-typescript would compile wrongly. ` +
            "Remove types with @rollup/plugin-swc, -sucrase or -babel instead, and check them with lazy-tsc.",
        );
      },
    },
  };
}

/** The part of Rsbuild's plugin API that is used here. */
interface RsbuildAPI {
  modifyEnvironmentConfig(modify: (config: unknown, environment: { name: string }) => void): void;
  isPluginExists(name: string, where: { environment: string }): boolean;
}

/** Rslib gives each format an environment, with plugins of its own. */
function findRslibGenerator(api: RsbuildAPI, declarations: DeclarationGuard): void {
  api.modifyEnvironmentConfig((_config, { name: environment }) => {
    declarations.findGenerator((name) => api.isPluginExists(name, { environment }));
  });
}
