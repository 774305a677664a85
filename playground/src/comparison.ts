// Runs one source under each of the thread's positions.

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { compileInWorker } from "./compiler/client.ts";
import type { Problem, Program } from "./compiler/compile.ts";
import { positionOf, POSITIONS, withPosition } from "./positions.ts";
import { PROGRAM_URL } from "./sandbox/reports.ts";
import { OUT_OF_TIME, runInSandbox, type Run } from "./sandbox/run.ts";
import type { Experiment } from "./settings.ts";

export interface Outcome extends Run {
  name: string;
  gist: string;
  /** The compile error, or the first uncaught error. */
  problem?: Problem;
}

export interface Comparison {
  outcomes: Outcome[];
  /** The one among them that has the user's own options. */
  chosen: Outcome;
}

/** Rejects if `signal` is aborted. */
export async function compare(experiment: Experiment, signal: AbortSignal): Promise<Comparison> {
  const { source, settings } = experiment;
  const own = { ...(positionOf(settings) ?? { name: "Your options", gist: "none of the five" }), settings };
  // The other positions show only through `inspect()`.
  const columns = (source.includes("inspect") ? POSITIONS : []).map((position) =>
    position.name === own.name ? own : { ...position, settings: withPosition(settings, position) },
  );
  if (!columns.includes(own)) columns.push(own);

  async function runColumn({ name, gist, settings }: typeof own): Promise<Outcome> {
    return { name, gist, ...(await compileAndRun({ ...experiment, settings }, signal)) };
  }
  const outcomes = await Promise.all(columns.map(runColumn));

  // A run may have spent its time waiting for the others, so it gets a turn alone, until one needs more even then.
  const ownIndex = columns.indexOf(own);
  for (const index of new Set([ownIndex, ...columns.keys()])) {
    if (columns.length === 1 || outcomes[index].stopped !== OUT_OF_TIME) continue;
    outcomes[index] = await runColumn(columns[index]);
    if (outcomes[index].stopped === OUT_OF_TIME) break;
  }
  signal.throwIfAborted();
  return { outcomes, chosen: outcomes[ownIndex] };
}

async function compileAndRun(experiment: Experiment, signal: AbortSignal): Promise<Run & { problem?: Problem }> {
  const compiled = await compileInWorker(experiment, "run", signal);
  if (compiled.problem) {
    const { problem } = compiled;
    return { lines: [{ level: "error", text: problem.message }], observations: [], stopped: "Not run.", problem };
  }
  const run = await runInSandbox(compiled.program, signal);
  const { text, stack } = run.lines.find((line) => line.stack !== undefined) ?? {};
  return text && stack !== undefined
    ? { ...run, problem: { message: text, location: locate(stack, compiled.program) } }
    : run;
}

/** The innermost frame that is in the user's source, as opposed to a helper. */
function locate(stack: string, { mappings }: Program): Problem["location"] {
  const map = new TraceMap({ version: 3, mappings, sources: [PROGRAM_URL], names: [] });
  for (const [, frameLine, frameColumn] of stack.matchAll(new RegExp(`${PROGRAM_URL}:([1-9]\\d*):([1-9]\\d*)`, "g"))) {
    const { line, column } = originalPositionFor(map, { line: Number(frameLine), column: Number(frameColumn) - 1 });
    if (line !== null) return { line, column };
  }
}
