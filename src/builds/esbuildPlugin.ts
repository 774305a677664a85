// The plugin behind `/esbuild` and `/tsup`. It does without unplugin, which does not show how a file was imported.

import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { isFile, SCRIPT } from "../host/files.js";
import { lowerScript } from "../lower/script.js";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { DIRECTIVE, mayHaveDirective } from "../syntax/directive.js";
import { mendTarget, type Esbuild, type TargetSettings } from "./esbuildTarget.js";
import { isDependency, isScriptLoader, loaderFor, NAME, type ScriptLoader } from "./files.js";
import { withInlineMap } from "./sourceMaps.js";

/** The part of esbuild's plugin API that is used here. */
export interface Build {
  esbuild: Esbuild;
  initialOptions: TargetSettings & {
    absWorkingDir?: string;
    define?: Record<string, string>;
    loader?: Record<string, string>;
    logLevel?: string;
    metafile?: boolean;
    stdin?: { contents: string | Uint8Array; loader?: string; sourcefile?: string };
  };
  onLoad(
    files: { filter: RegExp; namespace: string },
    load: (file: { path: string; with?: { type?: string } }) => Promise<Loaded | undefined>,
  ): void;
  onStart(start: () => { warnings: { text: string }[] }): void;
  onEnd(end: (result: { metafile?: { inputs: object } }) => { warnings: { text: string }[] }): void;
}

interface Loaded {
  contents: string;
  loader: ScriptLoader;
}

export interface Plugin {
  name: string;
  setup(build: Build): Promise<void>;
}

export function esbuildPlugin(options: Options = {}): Plugin {
  validateOptions(options, PLUGIN_SCHEMA);
  return {
    name: NAME,
    async setup(build) {
      const settings = build.initialOptions;
      const seen = new Set<string>();

      build.onLoad({ filter: SCRIPT, namespace: "file" }, async ({ path: filename, with: attributes }) => {
        seen.add(filename);
        const loader = configuredLoader(build, filename) ?? loaderFor(filename);
        if (isDependency(filename) || attributes?.type || !isScriptLoader(loader)) return;
        const contents = lowerWithMap(await readFile(filename, "utf8"), filename, loader, options);
        return contents === undefined ? undefined : { contents, loader };
      });

      if (settings.stdin) {
        const { contents, loader = "js", sourcefile = "<stdin>" } = settings.stdin;
        const lowered =
          isScriptLoader(loader) && lowerWithMap(Buffer.from(contents).toString(), sourcefile, loader, options);
        if (lowered) settings.stdin = { ...settings.stdin, contents: lowered };
      }

      warnOfMissedDirectives(build, seen);
      await mendTarget(build.esbuild, settings);
    },
  };
}

/** As in esbuild, the longest extension wins: `.raw.js` before `.js`. */
function configuredLoader({ initialOptions: { loader = {} } }: Build, filename: string): string | undefined {
  const extensions = Object.keys(loader).filter((extension) => extension && filename.endsWith(extension));
  return loader[extensions.sort((a, b) => b.length - a.length)[0]];
}

function lowerWithMap(code: string, filename: string, loader: ScriptLoader, options: Options): string | undefined {
  const language = SCRIPT.test(filename) && loaderFor(filename) === loader ? filename : `.${loader}`;
  const lowered = lowerScript(code, filename, options, { language });
  // esbuild reads a source as a URL, relative to the file.
  const source = path.basename(filename).replace(/[%#?]/g, encodeURIComponent);
  return lowered && withInlineMap(lowered.code, { ...lowered.map, sources: [source] });
}

/** esbuild gives each file to one plugin, and shows no other what that has made of it. */
function warnOfMissedDirectives(build: Build, seen: Set<string>): void {
  const { absWorkingDir = ".", logLevel } = build.initialOptions;
  build.initialOptions.metafile = true;

  function isMissed(filename: string): boolean {
    if (seen.has(filename) || isDependency(filename) || !isFile(filename)) return false;
    const loader = configuredLoader(build, filename);
    const isData = loader ? !isScriptLoader(loader) : /\.(?:json|txt|css)$/.test(filename);
    return !isData && mayHaveDirective(readFileSync(filename, "utf8"));
  }

  build.onEnd(({ metafile }) => {
    const inputs = Object.keys(metafile?.inputs ?? {}).map((input) => path.resolve(absWorkingDir, input));
    const warnings = inputs.filter(isMissed).map((filename) => ({ text: missed(filename) }));
    // esbuild adds these to its result, but has finished printing.
    if (logLevel !== "silent" && logLevel !== "error") for (const { text } of warnings) console.warn(text);
    return { warnings };
  });
}

function missed(filename: string): string {
  return (
    `${filename} has "${DIRECTIVE}", but another plugin has loaded it, so its getters will compute on every read. ` +
    "List lazyProperties() first, or move the getters to a script that no other plugin loads."
  );
}
