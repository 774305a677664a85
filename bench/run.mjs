// npm run bench [-- --passes 5] [-- --only "object first read"] [-- --all]. docs/performance.md has the method.
// Compile time has a command of its own: node bench/compile.mjs.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureRuntime, printRuntime } from "./runtime.mjs";
import { printSizes } from "./size.mjs";
import { printResults, runtimeResults } from "./targets.mjs";
import { USUAL_WORKLOADS, WORKLOADS } from "./workloads.mjs";

const { values } = parseArgs({
  options: {
    passes: { type: "string", default: "5" },
    only: { type: "string", default: "" },
    all: { type: "boolean", default: false },
  },
});
const filter = new RegExp(values.only);
const workloads = values.all ? Object.keys(WORKLOADS) : USUAL_WORKLOADS;

console.log(`Node ${process.version}, ${cpus()[0].model}`);
const figures = await measureRuntime({ passes: Number(values.passes), filter, workloads });
printRuntime(figures);
if (filter.test("code size")) printSizes();
printResults(runtimeResults(figures));
