// `babel-plugin-lazy-properties/metro`: a `babelTransformerPath` that lowers, and then calls the usual transformer.

import { createRequire } from "node:module";
import path from "node:path";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { lowerScript } from "../lower/script.js";
import { tryResolve } from "../host/requirePeer.js";
import { cacheKey } from "./cacheKey.js";
import { OWN_SCRIPT } from "./files.js";

export interface Transformer {
  transform(this: void, file: { src: string; filename: string; options: { projectRoot?: string } }): unknown;
  getCacheKey?(this: void, options?: { projectRoot?: string }): string;
}

/** Expo's, React Native's and Metro's own, each after the packages that bring it: pnpm shows only those. */
const USUAL_TRANSFORMERS = [
  ["expo/package.json", "@expo/metro-config/babel-transformer"],
  ["@react-native/metro-config", "@react-native/metro-babel-transformer"],
  ["metro", "metro-babel-transformer"],
];

/** Expo's preset, and the older ones of React Native, lower a spread to `Object.assign`. */
const assumptions = { setSpreadProperties: true };

function usualTransformer(projectRoot = "."): Transformer {
  const project = path.resolve(projectRoot, "package.json");
  for (const [owner, transformer] of USUAL_TRANSFORMERS) {
    const found = tryResolve(transformer, tryResolve(owner, project) ?? project);
    if (found) return createRequire(project)(found) as Transformer;
  }
  throw new Error(`lazy-properties: found no Metro transformer from ${project}. Give yours to createTransformer().`);
}

/** For a transformer file of your own: with the plugin's options, or ahead of another transformer. */
export function createTransformer(options: Options = {}, upstream?: Transformer): Required<Transformer> {
  validateOptions(options, PLUGIN_SCHEMA);
  return {
    transform(file) {
      const { src, filename } = file;
      const lowered = OWN_SCRIPT.test(filename) && lowerScript(src, filename, options, { assumptions });
      upstream ??= usualTransformer(file.options.projectRoot);
      return upstream.transform(lowered ? { ...file, src: lowered.code } : file);
    },
    getCacheKey(settings) {
      upstream ??= usualTransformer(settings?.projectRoot);
      return cacheKey(options) + (upstream.getCacheKey?.(settings) ?? "");
    },
  };
}

export const { transform, getCacheKey } = createTransformer();
