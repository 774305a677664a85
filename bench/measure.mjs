// The two measurements, and the process of its own that each one needs.

import { execFileSync } from "node:child_process";

const ROUNDS = 9;
const ROUND_NANOSECONDS = 15e6;
const WARM_UP_NANOSECONDS = 400e6;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs a module's source in a new process, and returns the figure that it prints. */
export function runApart(program) {
  const options = { cwd: new URL(".", import.meta.url), input: program, encoding: "utf8" };
  return Number(execFileSync(process.execPath, ["--expose-gc", "--input-type=module"], options));
}

/** Prints the nanoseconds for each of the `count` operations of `loop(count)`. */
export function time(loop) {
  function round(count) {
    const start = process.hrtime.bigint();
    globalThis.result = loop(count);
    return Number(process.hrtime.bigint() - start);
  }

  // Many short calls get the whole loop optimized, and not just its running body.
  let count = 1000;
  for (let spent = 0; spent < WARM_UP_NANOSECONDS;) spent += round(count);
  for (let i = 0; i < 3; i++) while (round(count) < ROUND_NANOSECONDS) count *= 2;
  console.log(String(median(Array.from({ length: ROUNDS }, () => round(count))) / count));
}

/** Prints the bytes of heap that each result of `make` keeps alive. */
export function weigh(make) {
  const kept = new Array(100_000).fill(null);
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  for (let i = 0; i < 1000; i++) make(i);
  const before = heapUsed();
  for (let i = 0; i < kept.length; i++) kept[i] = make(i);
  console.log(String((heapUsed() - before) / kept.length));
}
