// The page's side of the sandbox. A program runs in a worker, which has no DOM and can be stopped mid-loop.
// The worker belongs to a sandboxed frame, from which it takes an origin that matches no other,
// and a content security policy that allows no request.

import type { Program } from "../compiler/compile.ts";
import { MAX_RUN_SECONDS } from "../limits.ts";
import type { Line, Observation, Report } from "./reports.ts";
import workerScript from "./worker.ts?script";

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  onmessage = ({ data: { workerScript, program }, ports }) => {
    const url = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
    self.worker = new Worker(url);
    self.worker.postMessage(program, ports);
  };
</script>`;

/** A busy machine's delay in starting the worker is not charged to the program. */
const MAX_STARTUP_SECONDS = 20;

export const OUT_OF_TIME = `Stopped at the limit of ${MAX_RUN_SECONDS} seconds.`;

export interface Run {
  lines: Line[];
  observations: Observation[];
  /** Why the program was cut short, if it was. */
  stopped?: string;
}

export function runInSandbox(program: Program, signal: AbortSignal): Promise<Run> {
  const run: Run = { lines: [], observations: [] };
  const { port1: inbox, port2: outbox } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add("allow-scripts");
  frame.onload = () => frame.contentWindow?.postMessage({ workerScript, program }, "*", [outbox]);
  document.body.append(frame);

  return new Promise((resolve) => {
    let timer = setTimeout(() => end("The sandbox did not start."), MAX_STARTUP_SECONDS * 1000);
    function end(stopped?: string): void {
      clearTimeout(timer);
      inbox.close();
      // Its worker ends with it.
      frame.remove();
      resolve({ ...run, stopped });
    }

    signal.addEventListener("abort", () => end("Cancelled."));
    inbox.onmessage = ({ data: report }: MessageEvent<Report>) => {
      switch (report.type) {
        case "started":
          clearTimeout(timer);
          timer = setTimeout(() => end(OUT_OF_TIME), MAX_RUN_SECONDS * 1000);
          return;
        case "line":
          return run.lines.push(report.line);
        case "observation":
          return run.observations.push(report.observation);
        case "finished":
          return end();
      }
    };
  });
}
