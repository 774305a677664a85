// How fast the output runs. Each figure comes from processes that run one shape and one workload.

import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { median, runApart, timeInTurns } from "./measure.mjs";
import { BASELINES, SHAPES } from "./shapes.mjs";
import { WORKLOADS } from "./workloads.mjs";

function programFor(kind, name, workload) {
  const { prelude = "", source, options = {} } = SHAPES[kind][name];
  const body = WORKLOADS[workload](source, kind === "class" ? "this.n" : "n", name);
  if (!body) return;
  const program = `import { time, weigh } from "./measure.mjs"; ${prelude} ${body}`;
  const plugins = [
    [lazyProperties, options],
    ["@babel/plugin-proposal-decorators", { version: "2023-11" }],
  ];
  return babel.transformSync(program, { configFile: false, plugins }).code;
}

/** Returns `figures[kind][shape][workload]`, the median of the passes, for the cells whose three names `filter` matches. */
export async function measureRuntime({ passes, filter, workloads }) {
  const figures = {};
  for (const [kind, shapes] of Object.entries(SHAPES)) {
    for (const workload of workloads) {
      const cells = Object.keys(shapes)
        .filter((name) => filter.test(`${kind} ${workload} ${name}`))
        .map((name) => ({ name, program: programFor(kind, name, workload) }))
        .filter(({ program }) => program);
      const programs = cells.map(({ program }) => program);
      // Bytes are the same in each pass.
      const results = workload.startsWith("bytes") ? programs.map(runApart) : await medianTimes(programs, passes);
      cells.forEach(({ name }, index) => (((figures[kind] ??= {})[name] ??= {})[workload] = results[index]));
    }
  }
  return figures;
}

async function medianTimes(programs, passes) {
  const samples = [];
  for (let pass = 0; pass < passes; pass++) samples.push(await timeInTurns(programs));
  return programs.map((_, index) => median(samples.map((times) => times[index])));
}

export function printRuntime(figures) {
  for (const [kind, shapes] of Object.entries(figures)) {
    const baseline = shapes[BASELINES[kind]] ?? {};
    const show = ([workload, figure]) => {
      const ratio = workload in baseline ? ` (${(figure / baseline[workload]).toFixed(2)}×)` : "";
      return [workload, figure.toFixed(figure < 10 ? 1 : 0) + ratio];
    };
    console.log(`\n${kind}: nanoseconds or bytes for each object (and as a ratio to ${BASELINES[kind]})`);
    console.table(
      Object.fromEntries(
        Object.entries(shapes).map(([name, row]) => [name, Object.fromEntries(Object.entries(row).map(show))]),
      ),
    );
  }
}
