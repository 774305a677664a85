// The program's side of the sandbox: runs one program, and reports on it.

import * as helpers from "babel-plugin-lazy-properties/helpers";
import * as runtime from "babel-plugin-lazy-properties/runtime";
import type { Program } from "../compiler/compile.ts";
import { captureConsole } from "./console.ts";
import { createInspect } from "./inspect.ts";
import { Reporter } from "./reporter.ts";
import { PROGRAM_URL } from "./reports.ts";
import { watchTimers } from "./timers.ts";

const MODULES = new Map<string, object>([
  ["babel-plugin-lazy-properties/runtime", runtime],
  ["babel-plugin-lazy-properties/helpers", helpers],
]);

function requireModule(name: string): object {
  const module = MODULES.get(name);
  if (!module)
    throw new Error(`Cannot import "${name}". The playground has only ${[...MODULES.keys()].join(" and ")}.`);
  return module;
}

async function execute(code: string): Promise<void> {
  const body = code.replace(/^#!/, "//");
  // Async, for top-level `await`. On the program's first line, which has none of its statements, so that no line moves.
  const wrapped = `(async function (require, exports) {${body}\n})\n//# sourceURL=${PROGRAM_URL}`;
  const main = globalThis.eval(wrapped) as (require: typeof requireModule, exports: object) => Promise<void>;
  await main(requireModule, {});
}

onmessage = async ({ data: program, ports: [port] }: MessageEvent<Program>) => {
  onmessage = null;
  const reporter = new Reporter(port);
  const timersDone = watchTimers();
  captureConsole(reporter);
  Object.assign(globalThis, { inspect: createInspect(reporter, program.lazyKeys) });

  function onUncaught(event: ErrorEvent | PromiseRejectionEvent): void {
    event.preventDefault();
    reporter.uncaught("reason" in event ? event.reason : event.error);
  }
  addEventListener("error", onUncaught);
  addEventListener("unhandledrejection", onUncaught);

  reporter.started();
  await execute(program.code).catch((error) => reporter.uncaught(error));
  await timersDone();
  reporter.finished();
};
