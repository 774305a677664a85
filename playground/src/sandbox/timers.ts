/** Time for what no timer announces, such as the report of an unhandled rejection. */
const SETTLE_MS = 30;

/** Keeps count of the program's timers. The function returned waits until none is left. */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = self;
  const pending = new Set<number>();

  function clear(id: number): void {
    pending.delete(id);
    clearTimeout(id);
  }

  function watched(start: Window["setTimeout"], repeats: boolean) {
    return (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number => {
      const id = start(() => {
        if (!repeats) pending.delete(id);
        callback(...args);
      }, delay);
      pending.add(id);
      return id;
    };
  }

  Object.assign(self, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    // Twice in a row, so that the last timer's effects get the same time.
    for (let idleChecks = 0; idleChecks < 2; idleChecks = pending.size === 0 ? idleChecks + 1 : 0) {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    }
  };
}
