// The positions taken in the es-discuss thread.

import type { MemberOptions, Options } from "../../src/options.ts";
import { KINDS, settingsFrom, withMemberOptions, type Settings } from "./settings.ts";

export interface Position {
  name: string;
  gist: string;
  description: string;
  options: Options;
}

export const POSITIONS: readonly Position[] = [
  {
    name: "Opening post",
    gist: "data property",
    description: "Aadit M Shah: an accessor before the first read, a plain data property after.",
    options: {},
  },
  {
    name: "Shah, later",
    gist: "read-only data",
    description: "Aadit M Shah’s later desugaring: a read-only data property; on an instance also not configurable.",
    options: { writable: false, classes: { configurable: false } },
  },
  {
    name: "Giammarchi",
    gist: "fixed getter",
    description: "Andrea Giammarchi, at first: it stays a getter, fixed for good.",
    options: { cache: "getter", writable: false, configurable: false },
  },
  {
    name: "Vojčík",
    gist: "configurable getter",
    description: "Herbert Vojčík, then Giammarchi: it stays a getter, and keeps its attributes and its setter.",
    options: { cache: "getter", writable: false },
  },
  {
    name: "Moura",
    gist: "hidden value",
    description: "Augusto Moura: the descriptor never changes, and the value is kept out of sight.",
    options: { cache: "slot", writable: false, configurable: false },
  },
];

/** The options that the positions differ on. The rest stay the user's, so that a comparison is fair. */
function disputed({ cache, configurable, writable }: MemberOptions): MemberOptions {
  return { cache, configurable, writable };
}

export function withPosition(settings: Settings, position: Position): Settings {
  const { objects, classes } = settingsFrom(position.options);
  return withMemberOptions(settings, disputed(objects), disputed(classes));
}

export function positionOf(settings: Settings): Position | undefined {
  const stance = (of: Settings): string => JSON.stringify(KINDS.map((kind) => disputed(of[kind])));
  return POSITIONS.find(({ options }) => stance(settingsFrom(options)) === stance(settings));
}
