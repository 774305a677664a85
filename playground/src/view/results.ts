// What a run leaves on the page: the console, the descriptors and a status.

import type { Comparison } from "../comparison.ts";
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
    ...lines.map(({ level, text }) => {
      const place = text === problem?.message && problem.location ? ` (line ${problem.location.line})` : "";
      return element("div", { className: level }, text + place);
    }),
  );
  const tables = descriptorTables(comparison);
  if (tables.length === 0) tables.push(hint("Nothing was inspected. Call inspect(object) before you read from it."));
  byId("descriptors").replaceChildren(...tables);
  setStatus("current", stopped ?? (problem ? "Ended with an error." : "Finished."));
}

function hint(text: string): HTMLElement {
  return element("p", { className: "hint" }, text);
}
