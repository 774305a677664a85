// Sends reports to the page. The caps are applied here, so that a flood never reaches it.

import { MAX_CONSOLE_LINES, MAX_INSPECTED_PROPERTIES, MAX_LINE_LENGTH } from "../limits.ts";
import { clip, format } from "./format.ts";
import type { Line, Observation, Report } from "./reports.ts";

export class Reporter {
  readonly #send: (report: Report) => void;
  #lines = 0;
  #observations = 0;
  #hasThrown = false;

  constructor(port: MessagePort) {
    this.#send = port.postMessage.bind(port);
  }

  started(): void {
    this.#send({ type: "started" });
  }

  print(level: Line["level"], text: string): void {
    if (++this.#lines <= MAX_CONSOLE_LINES) this.#sendLine({ level, text });
    else if (this.#lines === MAX_CONSOLE_LINES + 1) this.#warnOfCap(`${MAX_CONSOLE_LINES} lines`);
  }

  uncaught(error: unknown): void {
    const text = `Uncaught ${format(error)}`;
    // The first one is shown even when the console is full.
    if (this.#hasThrown) return this.print("error", text);
    this.#hasThrown = true;
    this.#sendLine({ level: "error", text, stack: error instanceof Error ? String(error.stack) : "" });
  }

  observe(observation: Observation): void {
    if (++this.#observations <= MAX_INSPECTED_PROPERTIES) this.#send({ type: "observation", observation });
    else if (this.#observations === MAX_INSPECTED_PROPERTIES + 1) {
      this.#warnOfCap(`${MAX_INSPECTED_PROPERTIES} inspected properties`);
    }
  }

  finished(): void {
    this.#send({ type: "finished" });
  }

  #warnOfCap(cap: string): void {
    this.#sendLine({ level: "warn", text: `Only the first ${cap} are shown.` });
  }

  #sendLine(line: Line): void {
    this.#send({ type: "line", line: { ...line, text: clip(line.text, MAX_LINE_LENGTH) } });
  }
}
