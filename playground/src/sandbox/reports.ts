// What a running program tells the page. Values are turned to text before they leave the sandbox.

export interface Line {
  level: "log" | "warn" | "error";
  text: string;
  /** Only an uncaught error has one. */
  stack?: string;
}

export interface CallSite {
  label: string;
  line: number;
  column: number;
}

export interface Descriptor {
  /** Such as "own data" or "inherited accessor". */
  kind: string;
  fields: Record<string, string>;
}

/** One property, as one call of `inspect()` saw it. */
export interface Observation {
  /** The same in every run of the source that gets this far. */
  id: string;
  /** Such as `stream.tail`. */
  title: string;
  line: number | undefined;
  hadValue: boolean;
  before: Descriptor;
  read: { threw: boolean; text: string };
  after: Descriptor;
}

export type Report =
  | { type: "started" }
  | { type: "line"; line: Line }
  | { type: "observation"; observation: Observation }
  | { type: "finished" };

/** The program's name in a stack trace. */
export const PROGRAM_URL = "playground-program.js";
