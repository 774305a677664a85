// One table for each inspected property, with the positions side by side.

import type { Comparison, Outcome } from "../comparison.ts";
import type { Descriptor, Observation } from "../sandbox/reports.ts";
import { element } from "./dom.ts";

export function descriptorTables(comparison: Comparison): HTMLElement[] {
  // A run may end early under one position, so each is asked what it saw.
  const all = [comparison.chosen, ...comparison.outcomes].flatMap(({ observations }) => observations);
  const subjects = all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
  return subjects.map((subject) => table(subject, comparison));
}

/** A position is a row here, so that it reads in order. On a wide screen, the style sheet makes it a column. */
function table({ id, title, line, hadValue }: Observation, { outcomes, chosen }: Comparison): HTMLElement {
  const notes = [line && `line ${line}`, hadValue && "it had a value already, so this is not its first read"];
  const caption = [element("code", {}, title), " ", element("small", {}, notes.filter(Boolean).join(" · "))];
  const headings = ["Position", "Before", hadValue ? "Read" : "First read", "After"];

  const rows = outcomes.map((outcome) => {
    const heading = element("th", { scope: "row" }, outcome.name, element("small", {}, outcome.gist));
    return element("tr", { ariaCurrent: String(outcome === chosen) }, heading, ...cells(outcome, id));
  });
  const node = element(
    "table",
    { className: "comparison" },
    element("caption", {}, ...caption),
    element("thead", {}, element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)))),
    element("tbody", {}, ...rows),
  );
  node.style.setProperty("--columns", String(rows.length + 1));
  return node;
}

function cells({ observations, problem, stopped }: Outcome, id: string): HTMLElement[] {
  const observation = observations.find((candidate) => candidate.id === id);
  if (!observation) {
    return [element("td", { className: "unreached", colSpan: 3 }, `Not reached. ${problem?.message ?? stopped ?? ""}`)];
  }
  const { before, read, after } = observation;
  return [
    element("td", { className: "before" }, ...descriptorLines(before, before)),
    element("td", { className: read.threw ? "read threw" : "read" }, read.threw ? `throws ${read.text}` : read.text),
    element("td", { className: "after" }, ...descriptorLines(after, before)),
  ];
}

function descriptorLines({ kind, fields }: Descriptor, earlier: Descriptor): HTMLElement[] {
  const line = (changed: boolean, ...content: (Node | string)[]): HTMLElement =>
    element("div", {}, element(changed ? "mark" : "span", {}, ...content));
  return [
    line(kind !== earlier.kind, element("b", {}, kind)),
    ...Object.entries(fields).map(([name, text]) => {
      const className = text === "false" || text === "undefined" ? "withheld" : "";
      return line(text !== earlier.fields[name], `${name}: `, element("span", { className }, text));
    }),
  ];
}
