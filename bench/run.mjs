// npm run bench [-- --passes 5] [-- --only "object first read"]. docs/performance.md has the method.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { COMPILE_TARGETS } from "./compile.mjs";
import { runApart } from "./measure.mjs";
import { measureRuntime, printRuntime } from "./runtime.mjs";
import { printResults, runtimeResults } from "./targets.mjs";

const { values } = parseArgs({
  options: { passes: { type: "string", default: "3" }, only: { type: "string", default: "" } },
});
const filter = new RegExp(values.only);

console.log(`Node ${process.version}, ${cpus()[0].model}`);
const figures = measureRuntime({ passes: Number(values.passes), filter });
printRuntime(figures);
const measureCompile = (index) =>
  runApart(`import { COMPILE_TARGETS } from "./compile.mjs"; console.log(String(COMPILE_TARGETS[${index}][1]()));`);
const compileResults = COMPILE_TARGETS.flatMap(([what, , limit], index) =>
  filter.test(what) ? { what, figure: measureCompile(index), limit } : [],
);
printResults([...runtimeResults(figures), ...compileResults]);
