// How fast the output runs. Each figure comes from processes that run one shape and one workload.

import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { runApart } from "./measure.mjs";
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

/** Returns `figures[kind][shape][workload]`, for the cells whose three names `filter` matches. */
export function measureRuntime({ passes, filter }) {
  const cells = Object.entries(SHAPES)
    .flatMap(([kind, shapes]) =>
      Object.keys(WORKLOADS).flatMap((workload) => Object.keys(shapes).map((name) => ({ kind, name, workload }))),
    )
    .filter(({ kind, name, workload }) => filter.test(`${kind} ${workload} ${name}`))
    .map((cell) => ({ ...cell, program: programFor(cell.kind, cell.name, cell.workload), samples: [] }))
    .filter(({ program }) => program);

  // Whole passes, so that a slow spell of the machine does not fall on one cell.
  for (let pass = 0; pass < passes; pass++) for (const cell of cells) cell.samples.push(runApart(cell.program));

  // The fastest pass counts: whatever else the machine does can only add time.
  const figures = {};
  for (const { kind, name, workload, samples } of cells)
    ((figures[kind] ??= {})[name] ??= {})[workload] = Math.min(...samples);
  return figures;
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
