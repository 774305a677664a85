// Holds the experiment, and keeps the page in step with it.

import { compare } from "./comparison.ts";
import { compileInWorker } from "./compiler/client.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { MAX_SOURCE_LENGTH } from "./limits.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { babelConfig, DEFAULT_SETTINGS, withMemberOptions, type Experiment, type Language } from "./settings.ts";
import { latestOnly } from "./tasks.ts";
import { createControls } from "./view/controls.ts";
import { byId } from "./view/dom.ts";
import { OutputViewer, SourceEditor } from "./view/editors.ts";
import { copyOnClick, showNotice } from "./view/notices.ts";
import { clearResults, showResults, showRunning, showStale } from "./view/results.ts";

const TYPING_PAUSE_MS = 200;

let experiment: Experiment = { source: "", language: "javascript", settings: DEFAULT_SETTINGS };
/** The user asked to run this source, so a change of options may run it again. */
let approvedSource: string | undefined;

const exampleSelect = byId<HTMLSelectElement>("example");
const languageSelect = byId<HTMLSelectElement>("language");
const editor = new SourceEditor(byId("source"), (source) => change({ source }, TYPING_PAUSE_MS));
const output = new OutputViewer(byId("output"));
const showSettings = createControls((settings) => change({ settings }));

const compiling = latestOnly(async (signal) => {
  const compiled = await compileInWorker(experiment, "display", signal);
  const { problem } = compiled;
  const place = problem?.location ? `Line ${problem.location.line}: ` : "";
  byId("problem").textContent = problem ? place + problem.message : "";
  if (!compiled.problem) output.show(compiled.program.code);
  editor.mark(problem);
});

const running = latestOnly(async (signal) => {
  approvedSource = experiment.source;
  // Now rather than after a pause in typing, when it would wipe the mark of an uncaught error.
  compiling.start();
  showRunning();
  const comparison = await compare(experiment, signal);
  showResults(comparison);
  editor.mark(comparison.chosen.problem);
});

/** The address follows the user's changes, so that a reload loses nothing. */
const saving = latestOnly(async (signal) => {
  if (experiment.source.length > MAX_SOURCE_LENGTH) return;
  const fragment = await encodeLink(experiment);
  if (!signal.aborted) history.replaceState(null, "", fragment);
});

function show(next: Experiment, compileDelay = 0): void {
  experiment = next;
  running.cancel();
  compiling.start(compileDelay);
  editor.show(next);
  showSettings(next.settings);
  languageSelect.value = next.language;
  exampleSelect.value = EXAMPLES.find(({ source }) => source === next.source)?.name ?? "";
  byId("config").textContent = babelConfig(next);
  showNotice("");
}

function change(changes: Partial<Experiment>, delay = 0): void {
  show({ ...experiment, ...changes }, delay);
  saving.start(delay);
  if (!("source" in changes) && experiment.source === approvedSource) running.start();
  else showStale();
}

function fromExample({ source, language, resettable = false }: Example): Experiment {
  return { source, language, settings: withMemberOptions(experiment.settings, { resettable }) };
}

/** A link's source is a stranger's, so it is compiled but not run. */
async function openLink(): Promise<void> {
  const fragment = location.hash;
  if (!fragment) return;
  saving.cancel();
  running.cancel();
  approvedSource = undefined;
  clearResults();
  try {
    const linked = await decodeLink(fragment);
    if (fragment === location.hash) show(linked);
  } catch (error) {
    if (!experiment.source) show(fromExample(EXAMPLES[0]));
    showNotice(`This link cannot be opened. ${(error as Error).message}`);
  }
}

exampleSelect.append(...EXAMPLES.map(({ name }) => new Option(name)));
exampleSelect.onchange = () => {
  change(fromExample(EXAMPLES.find(({ name }) => name === exampleSelect.value)!));
  running.start();
};
languageSelect.onchange = () => change({ language: languageSelect.value as Language });
byId("run").onclick = () => running.start();
addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) running.start();
});
addEventListener("hashchange", () => void openLink());
copyOnClick(byId("copy-link"), async () => new URL(await encodeLink(experiment), location.href).href);
copyOnClick(byId("copy-config"), () => babelConfig(experiment));

if (location.hash) {
  void openLink();
} else {
  show(fromExample(EXAMPLES[0]));
  running.start();
}
