// The buttons for the positions, and a control for each option.

import { MEMBER_SCHEMA, PLUGIN_SCHEMA, type MemberOptions } from "../../../src/options.ts";
import { positionOf, POSITIONS, withPosition } from "../positions.ts";
import { DEFAULT_SETTINGS, KINDS, type Settings } from "../settings.ts";
import { byId, element } from "./dom.ts";

const HINTS: Record<keyof MemberOptions | "helpers", string> = {
  cache: "What the first read leaves",
  configurable: "The attribute after the first read",
  enumerable: "Whether it shows in keys and JSON",
  writable: "Whether it can be reassigned",
  resettable: "Keep initializers, for reset()",
  retry: "Keep no promise that rejects",
  helpers: "Copied into the output, or imported",
};

type Value = string | boolean;

/** Returns the function that shows the current settings. */
export function createControls(onChange: (settings: Settings) => void): (settings: Settings) => void {
  let current = DEFAULT_SETTINGS;
  const refreshers: (() => void)[] = [];

  function control(label: string, values: Value[], read: () => Value, write: (value: Value) => Settings): HTMLElement {
    if (typeof values[0] === "boolean") {
      const box = element("input", {
        type: "checkbox",
        ariaLabel: label,
        onchange: () => onChange(write(box.checked)),
      });
      refreshers.push(() => (box.checked = read() === true));
      return box;
    }
    const choices = values.map((value) => new Option(String(value)));
    const select = element("select", { ariaLabel: label, onchange: () => onChange(write(select.value)) }, ...choices);
    refreshers.push(() => (select.value = String(read())));
    return select;
  }

  function row(name: keyof typeof HINTS, ...controls: HTMLElement[]): HTMLElement {
    const heading = element("th", { scope: "row" }, element("code", {}, name), element("small", {}, HINTS[name]));
    const colSpan = KINDS.length / controls.length;
    return element("tr", {}, heading, ...controls.map((child) => element("td", { colSpan }, child)));
  }

  for (const name of Object.keys(MEMBER_SCHEMA) as (keyof MemberOptions)[]) {
    const controls = KINDS.map((kind) =>
      control(
        `${name} in ${kind}`,
        MEMBER_SCHEMA[name] as Value[],
        () => current[kind][name],
        (value) => ({ ...current, [kind]: { ...current[kind], [name]: value } }),
      ),
    );
    byId("option-rows").append(row(name, ...controls));
  }
  const helpers = control(
    "helpers",
    PLUGIN_SCHEMA.helpers as Value[],
    () => current.helpers,
    (value) => ({ ...current, helpers: value as Settings["helpers"] }),
  );
  byId("option-rows").append(row("helpers", helpers));

  for (const position of POSITIONS) {
    const onclick = (): void => onChange(withPosition(current, position));
    const button = element("button", { title: position.description, onclick }, position.name);
    refreshers.push(() => (button.ariaPressed = String(positionOf(current) === position)));
    byId("positions").append(button);
  }

  return (settings) => {
    current = settings;
    for (const refresh of refreshers) refresh();
    byId("position-description").textContent =
      positionOf(settings)?.description ?? "Your own options, which match no position in the thread.";
  };
}
