// Takes part in Node's chain of `load` hooks, which is synchronous on the main thread and asynchronous on the loader thread.

import Module from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import threads from "node:worker_threads";
import { isDependency } from "../files.js";
import { registerHooks } from "./syncHooks.js";

export interface Context {
  format?: string | null;
  importAttributes?: { type?: string };
}

export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | Uint8Array | null;
  shortCircuit?: boolean;
}

export type Result = Loaded | Promise<Loaded>;
export type LoadHook = (url: string, context: Context, next: (url: string, context: Context) => Result) => Result;

/** `--require` also runs a module on Node's loader thread, where our hooks would break those of other tools. */
export const isLoaderThread = Boolean((threads as { isInternalThread?: boolean }).isInternalThread);

/** `file` is the module that exports the hook as `load`. */
export function addLoadHook(load: LoadHook, file: string): void {
  if (registerHooks) registerHooks({ load });
  else Module.register(pathToFileURL(file));
}

/** The path behind a URL, if it is a file of the user's that is loaded as code. */
export function ownFile(url: string, context: Context): string | undefined {
  if (!url.startsWith("file:") || context.importAttributes?.type) return;
  const filename = fileURLToPath(url);
  return isDependency(filename) ? undefined : filename;
}

/** `Promise.try(attempt).catch(recover).then(finish)`, but synchronous if `attempt` is. */
export function andThen(
  attempt: () => Result,
  finish: (loaded: Loaded) => Loaded,
  recover?: (error: unknown) => Loaded,
): Result {
  let result: Result;
  try {
    result = attempt();
  } catch (error) {
    if (!recover) throw error;
    result = recover(error);
  }
  return "then" in result ? result.catch(recover).then(finish) : finish(result);
}

/** Nothing for data, nor for CommonJS that Node has yet to read. */
export function codeOf({ format, source }: Loaded): string | undefined {
  if (source === null || source === undefined || !isCode(format)) return;
  return typeof source === "string" ? source : Buffer.from(source as Uint8Array).toString();
}

/** `require` leaves the format open where it will go by the syntax. */
export function isCode(format: Loaded["format"]): boolean {
  return !format || /^(?:module|commonjs|typescript)/.test(format);
}
