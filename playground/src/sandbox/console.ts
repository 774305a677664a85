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
}
