// What the rest of a Babel config can do to a file. Work is skipped only where no other plugin could make it necessary.

import type { BabelFile, TransformOptions } from "@babel/core";

interface LoadedPlugin {
  pre?: unknown;
  parserOverride?: unknown;
}

/** Once a config is loaded, `plugins` is its first pass, and `presets` holds any further ones. */
function passesOf({ plugins, presets }: TransformOptions): LoadedPlugin[][] {
  const further = (presets ?? []) as { plugins: LoadedPlugin[] }[];
  return [(plugins ?? []) as LoadedPlugin[], ...further.map((pass) => pass.plugins)];
}

export function hasOneParser(options: TransformOptions): boolean {
  const plugins = passesOf(options).flat();
  return plugins.filter(({ parserOverride }) => parserOverride).length === 1;
}

/** Whether the hook `pre` is the first to be given the tree. */
export function isFirstToRun({ opts }: BabelFile, pre: unknown): boolean {
  const [firstPass] = passesOf(opts);
  return firstPass.find((plugin) => plugin.pre)?.pre === pre;
}

export function isOnlyPlugin({ opts }: BabelFile): boolean {
  return passesOf(opts).flat().length === 1;
}
