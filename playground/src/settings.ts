// What the user chooses, and the Babel config that it comes to.

import { resolveOptions, type Kind, type MemberOptions, type Options } from "../../src/options.ts";

export type Language = "javascript" | "typescript";

/** The plugin's options with nothing left to a default. */
export interface Settings {
  objects: Required<MemberOptions>;
  classes: Required<MemberOptions>;
  helpers: NonNullable<Options["helpers"]>;
}

/** All that a link holds. */
export interface Experiment {
  source: string;
  language: Language;
  settings: Settings;
}

export const KINDS: readonly Kind[] = ["objects", "classes"];

export function settingsFrom(options: Options): Settings {
  return {
    objects: resolveOptions(options, "objects"),
    classes: resolveOptions(options, "classes"),
    helpers: options.helpers ?? "inline",
  };
}

export const DEFAULT_SETTINGS = settingsFrom({});

export function withMemberOptions(settings: Settings, objects: MemberOptions, classes = objects): Settings {
  return { ...settings, objects: { ...settings.objects, ...objects }, classes: { ...settings.classes, ...classes } };
}

/** The options as a person would write them: no defaults, and what both kinds share said once. */
export function shortestOptions(settings: Settings): Options {
  const options: Options = {};
  const byKind: Pick<Options, Kind> = {};
  for (const name of Object.keys(DEFAULT_SETTINGS.objects) as (keyof MemberOptions)[]) {
    const changed = KINDS.filter((kind) => settings[kind][name] !== DEFAULT_SETTINGS[kind][name]);
    if (changed.length === KINDS.length && settings.objects[name] === settings.classes[name]) {
      Object.assign(options, { [name]: settings.objects[name] });
    } else {
      for (const kind of changed) byKind[kind] = { ...byKind[kind], [name]: settings[kind][name] };
    }
  }
  if (settings.helpers !== DEFAULT_SETTINGS.helpers) options.helpers = settings.helpers;
  return { ...options, ...byKind };
}

/** The text of a babel.config.json. */
export function babelConfig({ language, settings }: Omit<Experiment, "source">): string {
  const options = shortestOptions(settings);
  const plugin =
    Object.keys(options).length === 0
      ? `"lazy-properties"`
      : `\n    ["lazy-properties", ${JSON.stringify(options, null, 2).replaceAll("\n", "\n    ")}]\n  `;
  const presets = language === "typescript" ? `,\n  "presets": ["@babel/preset-typescript"]` : "";
  return `{\n  "plugins": [${plugin}]${presets}\n}\n`;
}
