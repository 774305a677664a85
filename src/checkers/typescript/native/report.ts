// Prints diagnostics with the API's formatters, at the user's positions and with the user's text.

import path from "node:path";
import { lineStartsOf, positionAt } from "../../../syntax/offsets.js";
import type { LazyFile } from "../emit/lowering.js";
import type { Api, Config, Diagnostic, Native } from "./api.js";
import type { Outcome } from "./compile.js";

const EXIT = { success: 0, errorsAndNoOutput: 1, errorsAndOutput: 2 };

export class Report {
  readonly #printed: Diagnostic[] = [];
  readonly #pretty: boolean;
  #exitCode = EXIT.success;

  constructor(
    private readonly native: Native,
    private readonly host: Api,
    { pretty }: Config["options"],
  ) {
    this.#pretty = Boolean(pretty ?? (!process.env.NO_COLOR && (process.env.FORCE_COLOR || process.stdout.isTTY)));
  }

  /** Prints what came of one project. */
  add(outcome: Outcome, files: ReadonlyMap<string, LazyFile>, { listEmittedFiles }: Config["options"]): void {
    const { native, host } = this;
    const diagnostics = outcome.diagnostics.map((diagnostic) => toUserDiagnostic(diagnostic, files));
    for (const diagnostic of native.sortAndDeduplicateDiagnostics(diagnostics)) {
      this.#printed.push(diagnostic);
      this.#exitCode = Math.max(this.#exitCode, outcome.emitSkipped ? EXIT.errorsAndNoOutput : EXIT.errorsAndOutput);
      if (this.#pretty) console.log(native.formatDiagnosticsWithColorAndContext([diagnostic], host));
      else process.stdout.write(native.formatDiagnostics([diagnostic], host));
    }
    if (listEmittedFiles) for (const fileName of outcome.written) console.log(`TSFILE: ${fileName}`);
  }

  /** Returns the exit code. */
  finish(): number {
    if (this.#pretty && this.#printed.length > 0)
      console.log(`\n${summary(this.native.sortAndDeduplicateDiagnostics(this.#printed))}`);
    return this.#exitCode;
  }
}

function toUserDiagnostic(diagnostic: Diagnostic, files: ReadonlyMap<string, LazyFile>): Diagnostic {
  const relatedInformation = diagnostic.relatedInformation?.map((related) => toUserDiagnostic(related, files));
  const file = files.get(diagnostic.fileName ?? "");
  if (!file) return { ...diagnostic, relatedInformation };

  const starts = lineStartsOf(file.source);
  const [pos, end] = [diagnostic.pos, diagnostic.end].map(
    (offset) => file.virtual?.generated.toSource(offset) ?? offset,
  );
  const [startPosition, endPosition] = [pos, end].map((offset) => positionAt(starts, offset));
  const sourceLines = starts
    .map((start, line) => ({ line, text: file.source.slice(start, starts[line + 1]) }))
    .slice(startPosition.line, endPosition.line + 1)
    // Of a long span, tsc shows the first two lines and the last two.
    .filter((_, index, { length }) => index < 2 || index >= length - 2);
  return { ...diagnostic, pos, end, startPosition, endPosition, sourceLines, relatedInformation };
}

/** The API has no function for the closing lines of `--pretty`. */
function summary(diagnostics: readonly Diagnostic[]): string {
  const files = new Map<string, { place: string; count: number }>();
  for (const { fileName, startPosition } of diagnostics) {
    if (!fileName || !startPosition) continue;
    const place = `${path.relative("", fileName).replaceAll("\\", "/")}\x1b[90m:${startPosition.line + 1}\x1b[0m`;
    const entry = files.get(fileName) ?? { place, count: 0 };
    files.set(fileName, { ...entry, count: entry.count + 1 });
  }

  const { length } = diagnostics;
  const rows = [...files.values()];
  if (rows.length === 0) return length === 1 ? "Found 1 error.\n" : `Found ${length} errors.\n`;
  if (length === 1) return `Found 1 error in ${rows[0].place}\n`;
  if (rows.length === 1) return `Found ${length} errors in the same file, starting at: ${rows[0].place}\n`;
  const table = rows.map(({ place, count }) => `${String(count).padStart("Errors".length)}  ${place}\n`).join("");
  return `Found ${length} errors in ${rows.length} files.\n\nErrors  Files\n${table}`;
}
