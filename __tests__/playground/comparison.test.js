import { compare } from "../../playground/src/comparison.ts";
import { OUT_OF_TIME, runInSandbox } from "../../playground/src/sandbox/run.ts";
import { settingsFrom } from "../../playground/src/settings.ts";

jest.mock("../../playground/src/compiler/client.ts", () => ({ compileInWorker: async () => ({ program: {} }) }));
jest.mock("../../playground/src/sandbox/run.ts", () => ({ OUT_OF_TIME: "out of time", runInSandbox: jest.fn() }));

/** Compares a program that needs this much of the time limit, on a machine with one core. */
async function compareOnOneCore(share, source = "inspect(o)") {
  let running = 0;
  runInSandbox.mockReset().mockImplementation(async () => {
    running++;
    await new Promise((resolve) => setTimeout(resolve));
    const stopped = share * running > 1 ? OUT_OF_TIME : undefined;
    await new Promise((resolve) => setTimeout(resolve));
    running--;
    return { lines: [], observations: [], stopped };
  });
  const { outcomes } = await compare({ source, settings: settingsFrom({}) }, new AbortController().signal);
  return { stopped: outcomes.filter(({ stopped }) => stopped).length, runs: runInSandbox.mock.calls.length };
}

test("a quick program runs once for each position", async () => {
  expect(await compareOnOneCore(0.1)).toEqual({ stopped: 0, runs: 5 });
});

test("a program within the time limit is not stopped for sharing the processor", async () => {
  expect((await compareOnOneCore(0.9)).stopped).toBe(0);
});

test("an endless program gets one more turn, and none if it ran alone", async () => {
  expect(await compareOnOneCore(Infinity)).toEqual({ stopped: 5, runs: 6 });
  expect(await compareOnOneCore(Infinity, "for (;;);")).toEqual({ stopped: 1, runs: 1 });
});
