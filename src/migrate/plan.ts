// What a command would change, and carrying that out.

import { applyEdits, type Edit } from "./edits.js";
import { patchOf, patchOfNewFile } from "./patch.js";
import { createSource, describeFailure, isScript, parseSource, writeSource, type SourceFile } from "./sourceFile.js";

export interface Change extends SourceFile {
  edits: Edit[];
  /** Whether the file is to be created. Its `text` is then empty, and the other changes may depend on it. */
  isNew?: boolean;
}

export interface Plan {
  changes: Change[];
  /** The files that needed a change, and why they get none. */
  failures?: string[];
  /** Whether the command fails although its changes can be made. */
  isIncomplete?: boolean;
  /** Lists for the user to read, by heading. */
  notes: Record<string, string[]>;
  summary: string;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Prints the diff, the notes and the summary. Returns whether every change could be made. */
export async function carryOut(plan: Plan, write: boolean): Promise<boolean> {
  const { changes, notes, summary } = plan;
  const failures = [...(plan.failures ?? [])];
  let written = 0;
  for (const change of changes.toSorted((a, b) => Number(!a.isNew) - Number(!b.isNew))) {
    const { name, text, edits, isNew } = change;
    try {
      const result = await applyEdits(text, edits);
      if (isScript(name)) parseSource({ name, text: result });
      const patch = isNew ? patchOfNewFile(name, result) : await patchOf(change, edits);
      if (write && isNew) createSource(name, result);
      else if (write) writeSource(change, result);
      written++;
      process.stdout.write(patch);
    } catch (error) {
      failures.push(describeFailure(name, error));
      // The other files would import one that is not there.
      if (isNew) break;
    }
  }

  for (const [heading, lines] of Object.entries({ ...notes, "Could not be changed, and left whole": failures }))
    if (lines.length > 0) console.log(`\n${heading}:\n${lines.map((line) => `  ${line}`).join("\n")}`);
  console.log(`\n${summary}`);
  if (write) console.log(`Wrote ${count(written, "file")}.`);
  else if (changes.length > 0) console.log("No file was changed. Run again with --write to change them.");
  return failures.length === 0 && !plan.isIncomplete;
}
