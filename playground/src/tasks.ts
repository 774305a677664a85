export interface Task {
  start(delay?: number): void;
  cancel(): void;
}

/** A task for which only the latest start counts: each one aborts the one before. */
export function latestOnly(work: (signal: AbortSignal) => Promise<void>): Task {
  let controller = new AbortController();

  async function attempt(signal: AbortSignal): Promise<void> {
    try {
      if (!signal.aborted) await work(signal);
    } catch (error) {
      if (error !== signal.reason) reportError(error);
    }
  }

  return {
    start(delay = 0) {
      controller.abort();
      const { signal } = (controller = new AbortController());
      if (delay === 0) void attempt(signal);
      else setTimeout(() => void attempt(signal), delay);
    },
    cancel: () => controller.abort(),
  };
}
