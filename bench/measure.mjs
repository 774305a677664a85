// The two measurements, and the process of its own that each one needs.

import { execFileSync, spawn } from "node:child_process";

const FLAGS = ["--expose-gc", "--input-type=module"];
const FOLDER = new URL(".", import.meta.url);
const ROUNDS = 15;
const ROUND_NANOSECONDS = 15e6;
const WARM_UP_NANOSECONDS = 400e6;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs a module's source in a new process, and returns the figure that it prints. */
export function runApart(program) {
  return Number(execFileSync(process.execPath, FLAGS, { cwd: FOLDER, input: program, encoding: "utf8" }));
}

/**
 * Runs modules that call `time`, each in a new process, and returns the median of each one's rounds.
 * They take turns, so that a slow spell of the machine falls on all of them.
 */
export async function timeInTurns(programs) {
  const runners = [];
  for (const program of programs) {
    const child = spawn(process.execPath, FLAGS, { cwd: FOLDER, stdio: ["pipe", "inherit", "inherit", "ipc"] });
    child.stdin.end(program);
    await answerOf(child);
    runners.push({ child, rounds: [] });
  }
  for (let i = 0; i < ROUNDS; i++) {
    for (const { child, rounds } of runners) {
      child.send("round");
      rounds.push(await answerOf(child));
    }
  }
  for (const { child } of runners) child.disconnect();
  return runners.map(({ rounds }) => median(rounds));
}

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const fail = (status) => reject(new Error(`A benchmark ended early, with status ${status}`));
    child.once("exit", fail).once("message", (answer) => {
      child.off("exit", fail);
      resolve(answer);
    });
  });
}

/** Warms up, and then answers each turn with the nanoseconds for each of the `count` operations of `loop(count)`. */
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
  process.on("message", () => process.send(round(count) / count));
  process.send("ready");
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
