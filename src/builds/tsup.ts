// `babel-plugin-lazy-properties/tsup`: `/esbuild`, as a plugin of tsup itself. Only such a plugin can see `dts`.

import path from "node:path";
import type TypeScript from "typescript";
import { requirePeer } from "../host/requirePeer.js";
import { hasKeyword } from "../lower/keyword.js";
import type { Options } from "../options.js";
import { wrongDeclarations } from "./declarations.js";
import { esbuildPlugin } from "./esbuildPlugin.js";
import { isDependency, NAME } from "./files.js";

type Entry = string | string[] | Record<string, string>;

/** The part of tsup's plugin API that is used here. */
interface Context {
  options: {
    entry?: Entry;
    tsconfig?: string;
    dts?: { entry?: Entry };
    experimentalDts?: { entry?: Entry };
    esbuildPlugins?: unknown[];
  };
}

function lazyProperties(options?: Options): { name: string; buildStart(this: Context): void } {
  const plugin = esbuildPlugin(options);
  return {
    name: NAME,
    // Runs for each format and each rebuild, on the same settings.
    buildStart() {
      const { entry = [], tsconfig, dts, experimentalDts, esbuildPlugins = [] } = this.options;
      const declarations = dts || experimentalDts;
      if (declarations) {
        for (const { fileName, text } of filesBehind(declarations.entry ?? entry, tsconfig))
          if (hasKeyword(text, fileName)) throw wrongDeclarations(fileName, "tsup");
      }
      this.options.esbuildPlugins = [...new Set([plugin, ...esbuildPlugins])];
    },
  };
}

/** We cannot wait for esbuild to show them: it never loads a file from which only types are imported. */
function filesBehind(entry: Entry, tsconfig: string | undefined): TypeScript.SourceFile[] {
  const ts = requirePeer<typeof TypeScript>("typescript", "typescript", path.resolve("package.json"));
  // tsup reports a broken config by itself.
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const config = tsconfig ? ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host) : undefined;
  const roots = typeof entry === "string" ? [entry] : Object.values(entry);
  const program = ts.createProgram(roots, { ...config?.options, allowJs: true, noLib: true, types: [] });
  return program.getSourceFiles().filter(({ fileName }) => !isDependency(fileName));
}

export = lazyProperties;
