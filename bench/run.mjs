// npm run bench [-- --passes 5] [-- --only "object first read"]. docs/performance.md has the method.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { COMPILE_TARGETS } from "./compile.mjs";
import { measureRuntime, printRuntime } from "./runtime.mjs";
import { printResults, runtimeResults } from "./targets.mjs";

const { values } = parseArgs({
  options: { passes: { type: "string", default: "3" }, only: { type: "string", default: "" } },
});
const filter = new RegExp(values.only);

console.log(`Node ${process.version}, ${cpus()[0].model}`);
const figures = measureRuntime({ passes: Number(values.passes), filter });
printRuntime(figures);
const compileResults = COMPILE_TARGETS.filter(([what]) => filter.test(what)).map(([what, measure, limit]) => ({
  what,
  figure: measure(),
  limit,
}));
printResults([...runtimeResults(figures), ...compileResults]);
