import { formatArguments } from "./format.ts";
import type { Reporter } from "./reporter.ts";
import type { Line } from "./reports.ts";

/** Sends what the program logs to the page, in place of the browser's console. */
export function captureConsole(reporter: Reporter): void {
  const printer =
    (level: Line["level"]) =>
    (...values: unknown[]) =>
      reporter.print(level, formatArguments(values));

  for (const method of ["log", "info", "debug", "dir", "table", "trace", "group"] as const) {
    console[method] = printer("log");
  }
  console.warn = printer("warn");
  console.error = printer("error");
  console.assert = (condition?: unknown, ...values: unknown[]) => {
    if (!condition) reporter.print("error", `Assertion failed ${formatArguments(values)}`);
  };

  const counts = new Map<string, number>();
  console.count = (label = "default") => {
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    console.log(`${label}: ${count}`);
  };
  console.countReset = (label = "default") => counts.delete(label);

  const startTimes = new Map<string, number>();
  console.time = (label = "default") => startTimes.set(label, performance.now());
  console.timeLog = (label = "default", ...values: unknown[]) => {
    const start = startTimes.get(label);
    if (start === undefined) console.warn(`Timer "${label}" does not exist`);
    else console.log(`${label}: ${(performance.now() - start).toFixed(1)} ms`, ...values);
  };
  console.timeEnd = (label = "default") => {
    console.timeLog(label);
    startTimes.delete(label);
  };
}
