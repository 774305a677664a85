// What a run leaves on the page: the console, the descriptors and a status.

import type { Comparison, Outcome } from "../comparison.ts";
import type { Problem } from "../compiler/compile.ts";
import { descriptorTables } from "./descriptors.ts";
import { byId, element } from "./dom.ts";

/** `state` lets the style sheet dim results that are out of date. */
function setStatus(state: "empty" | "running" | "current" | "stale", text: string): void {
  document.body.dataset.results = state;
  byId("status").textContent = text;
}

export function clearResults(): void {
  byId("console").replaceChildren();
  byId("descriptors").replaceChildren(hint("Nothing has run yet. Read the source, then press Run."));
  setStatus("empty", "Not run yet.");
}

export function showRunning(): void {
  setStatus("running", "Running…");
}

export function showStale(): void {
  if (document.body.dataset.results !== "empty") setStatus("stale", "Changed since the last run.");
}

export function showResults(comparison: Comparison): void {
  const { lines, stopped, problem } = comparison.chosen;
  byId("console").replaceChildren(
    ...lines.map(({ level, text }) =>
      element("div", { className: level }, text === problem?.message ? withLine(problem) : text),
    ),
  );
  const tables = descriptorTables(comparison);
  if (tables.length === 0) {
    const why =
      problem || stopped ? "The program did not run to its end." : "Call inspect(object) before you read from it.";
    tables.push(hint(`Nothing was inspected. ${why}`));
  }
  byId("descriptors").replaceChildren(...otherEndings(comparison), ...tables);
  setStatus("current", stopped ?? (problem ? "Ended with an error." : "Finished."));
}

/** The console shows one run, so this tells of those that ended in another way. */
function otherEndings({ outcomes, chosen }: Comparison): HTMLElement[] {
  const endingOf = ({ problem, stopped }: Outcome): string => (problem ? withLine(problem) : (stopped ?? "Finished."));
  const items = outcomes
    .filter((outcome) => endingOf(outcome) !== endingOf(chosen))
    .map((outcome) => element("li", {}, element("b", {}, `${outcome.name}: `), endingOf(outcome)));
  if (items.length === 0) return [];
  const heading = "The program ends differently under other positions.";
  return [element("div", { className: "endings panel" }, heading, element("ul", {}, ...items))];
}

function withLine({ message, location }: Problem): string {
  return location ? `${message} (line ${location.line})` : message;
}

function hint(text: string): HTMLElement {
  return element("p", { className: "hint" }, text);
}
