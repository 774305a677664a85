// Babel works in a worker, so that no source can freeze the page.

import { MAX_COMPILE_SECONDS, MAX_SOURCE_LENGTH, SOURCE_TOO_LONG } from "../limits.ts";
import type { Experiment } from "../settings.ts";
import type { Compiled, Purpose } from "./compile.ts";

let loading: Promise<Worker | undefined> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Rejects only if `signal` is aborted. */
export function compileInWorker(experiment: Experiment, purpose: Purpose, signal: AbortSignal): Promise<Compiled> {
  const result = queue.then(async () => {
    signal.throwIfAborted();
    const compiled = await ask(experiment, purpose);
    signal.throwIfAborted();
    return compiled;
  });
  queue = Promise.allSettled([result]);
  return result;
}

async function ask(experiment: Experiment, purpose: Purpose): Promise<Compiled> {
  if (experiment.source.length > MAX_SOURCE_LENGTH) return { problem: { message: SOURCE_TOO_LONG } };
  const worker = await (loading ??= load());
  if (!worker) return { problem: { message: "Babel did not load. Reload the page to try again." } };

  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      worker.terminate();
      loading = undefined;
      resolve({ problem: { message: `Compiling was stopped at the limit of ${MAX_COMPILE_SECONDS} seconds.` } });
    }, MAX_COMPILE_SECONDS * 1000);
    worker.onmessage = ({ data }: MessageEvent<Compiled>) => {
      clearTimeout(timer);
      resolve(data);
    };
    worker.postMessage([experiment, purpose]);
  });
}

function load(): Promise<Worker | undefined> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise((resolve) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
  });
}
