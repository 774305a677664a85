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
function table({ id, title, line }: Observation, { outcomes, chosen }: Comparison): HTMLElement {
  const seen = outcomes.map(({ observations }) => observations.find((observation) => observation.id === id));
  const isFirstRead = !seen.some((observation) => observation?.hadValue);
  const caption = [element("code", {}, title), " ", element("small", {}, line ? `line ${line}` : "")];
  const headings = ["Position", "Before", isFirstRead ? "First read" : "Read", "After"];

  const rows = outcomes.map((outcome, index) => {
    const heading = element("th", { scope: "row" }, outcome.name, element("small", {}, outcome.gist));
    return element("tr", { ariaCurrent: String(outcome === chosen) }, heading, ...cells(outcome, seen[index]));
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

function cells({ problem, stopped }: Outcome, observation: Observation | undefined): HTMLElement[] {
  if (!observation) {
    return [element("td", { className: "unreached", colSpan: 3 }, `Not reached. ${problem?.message ?? stopped ?? ""}`)];
  }
  const { before, read, after, hadValue } = observation;
  const result = read.threw ? `throws ${read.text}` : read.text;
  const note = hadValue ? [" ", element("small", {}, "already set")] : [];
  return [
    element("td", { className: "before" }, ...descriptorLines(before, before)),
    element("td", { className: read.threw ? "read threw" : "read" }, result, ...note),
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
