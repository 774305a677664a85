import fc from "fast-check";
import { positionOf, POSITIONS, withPosition } from "../../playground/src/positions.ts";
import { babelConfig, DEFAULT_SETTINGS, settingsFrom, shortestOptions } from "../../playground/src/settings.ts";
import { anySettings } from "./arbitraries.js";

test("the config means exactly the settings", () => {
  fc.assert(
    fc.property(anySettings, (settings) => {
      const [plugin] = JSON.parse(babelConfig({ language: "javascript", settings })).plugins;
      expect(settingsFrom(plugin === "lazy-properties" ? {} : plugin[1])).toEqual(settings);
    }),
  );
});

test("the config names no default, and has a preset only for TypeScript", () => {
  const config = (language) => JSON.parse(babelConfig({ language, settings: DEFAULT_SETTINGS }));
  expect(config("javascript")).toEqual({ plugins: ["lazy-properties"] });
  expect(config("typescript")).toEqual({ plugins: ["lazy-properties"], presets: ["@babel/preset-typescript"] });
});

test("each position comes to its documented options", () => {
  expect(POSITIONS.map((position) => shortestOptions(withPosition(DEFAULT_SETTINGS, position)))).toEqual([
    {},
    { writable: false, classes: { configurable: false } },
    { cache: "getter", writable: false, configurable: false },
    { cache: "getter", writable: false },
    { cache: "slot", writable: false, configurable: false },
  ]);
});

test("a position is recognized, and leaves alone the options that the positions share", () => {
  const undisputed = ({ objects, classes, helpers }) => [
    helpers,
    ...[objects, classes].flatMap(({ enumerable, resettable, retry }) => [enumerable, resettable, retry]),
  ];
  fc.assert(
    fc.property(anySettings, fc.constantFrom(...POSITIONS), (settings, position) => {
      const changed = withPosition(settings, position);
      expect(positionOf(changed)).toBe(position);
      expect(undisputed(changed)).toEqual(undisputed(settings));
    }),
  );
  expect(positionOf(settingsFrom({ cache: "slot" }))).toBeUndefined();
});
