import type { PluginItem, TransformOptions } from "@babel/core";
import { transform } from "@babel/standalone";
import lazyProperties from "babel-plugin-lazy-properties";
import { shortestOptions, type Experiment } from "../settings.ts";
import { collectLazyKeys, labelInspections } from "./instrument.ts";

export interface Problem {
  message: string;
  /** Lines count from 1 and columns from 0, as in Babel. */
  location?: { line: number; column: number };
}

export interface Program {
  code: string;
  /** The `mappings` of its source map. */
  mappings: string;
  /** The keys that the source declares lazy, by keyword or directive, but for computed and private ones. */
  lazyKeys: string[];
}

/** `"display"` gives just what the user's own build would. `"run"` gives CommonJS for the sandbox. */
export type Purpose = "display" | "run";
export type Compiled = { program: Program; problem?: undefined } | { problem: Problem };

export function compile({ source, language, settings }: Experiment, purpose: Purpose): Compiled {
  const lazyKeys: string[] = [];
  const plugin: PluginItem = [lazyProperties, shortestOptions(settings)];
  const options: TransformOptions = {
    filename: language === "typescript" ? "source.ts" : "source.js",
    presets: language === "typescript" ? ["typescript"] : [],
    plugins:
      purpose === "display"
        ? [plugin]
        : [
            collectLazyKeys(lazyKeys),
            plugin,
            labelInspections,
            "transform-dynamic-import",
            "transform-modules-commonjs",
          ],
    sourceMaps: purpose === "run",
    highlightCode: false,
  };
  try {
    const { code, map } = transform(source, options);
    return { program: { code: code ?? "", mappings: map?.mappings ?? "", lazyKeys } };
  } catch (error) {
    return { problem: problemFrom(error as Error) };
  }
}

/** Drops the file name, position and code frame from Babel's message, since the editor marks the place. */
function problemFrom({ message, loc }: Error & { loc?: Problem["location"] }): Problem {
  const [summary] = message.split("\n");
  return {
    message: summary.replace(/^\/source\.[jt]s: /, "").replace(/ \(\d+:\d+\):?$/, ""),
    location: loc?.line ? { line: loc.line, column: loc.column } : locationInCodeFrame(message),
  };
}

/** A transform's error, unlike the parser's, has its place nowhere else. */
function locationInCodeFrame(message: string): Problem["location"] {
  const [, line, indent] = /^> +(\d+) \|.*\n +\| (\s*)\^/m.exec(message) ?? [];
  return line ? { line: Number(line), column: indent.length } : undefined;
}
