// A unified diff, made from the edits. Comparing whole files would take quadratic time where much changes.

import { diffArrays, formatPatch, OMIT_HEADERS, type StructuredPatchHunk } from "diff";
import { countWhile } from "../syntax/offsets.js";
import { applyEdits, type Edit } from "./edits.js";
import type { SourceFile } from "./sourceFile.js";

const CONTEXT = 3;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export async function patchOf({ name, text }: SourceFile, edits: readonly Edit[]): Promise<string> {
  return `--- a/${name}\n+++ b/${name}\n${formatHunks(await markLines(text, edits))}`;
}

export function patchOfNewFile(name: string, text: string): string {
  return `--- /dev/null\n+++ b/${name}\n${formatHunks(linesOf(text).map((line) => `+${line}`))}`;
}

function formatHunks(marked: readonly string[]): string {
  const hunks = hunksOf(marked);
  return formatPatch({ oldFileName: "", newFileName: "", oldHeader: "", newHeader: "", hunks }, OMIT_HEADERS);
}

/** Every line, old and new, behind " ", "-" or "+". */
async function markLines(text: string, edits: readonly Edit[]): Promise<string[]> {
  const lines = linesOf(text);
  const starts = [0];
  for (const line of lines) starts.push(starts[starts.length - 1] + line.length);
  const lineAt = (offset: number): number =>
    Math.min(
      countWhile(starts, (start) => start <= offset),
      lines.length,
    ) - 1;

  const groups: { first: number; last: number; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const [first, end] = [lineAt(edit.start), lineAt(edit.end)];
    const dropsLines = !edit.text && end > first && edit.start === starts[first] && edit.end === starts[end];
    if (first > (groups.at(-1)?.last ?? -1)) groups.push({ first, last: first, edits: [] });
    const group = groups[groups.length - 1];
    group.last = Math.max(group.last, dropsLines ? end - 1 : end);
    group.edits.push(edit);
  }

  const parts: string[][] = [];
  let done = 0;
  for (const { first, last, edits } of groups) {
    parts.push(lines.slice(done, first).map((line) => ` ${line}`));
    done = last + 1;
    const before = lines.slice(first, done);
    const after = linesOf(await applyEdits(before.join(""), edits, starts[first]));
    const runs = diffArrays(before, after, { maxEditLength: 500 });
    if (!runs) parts.push([...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)]);
    for (const { added, removed, value } of runs ?? [])
      parts.push(value.map((line) => (added ? "+" : removed ? "-" : " ") + line));
  }
  return removalsFirst([...parts, lines.slice(done).map((line) => ` ${line}`)].flat());
}

/** In each run of changed lines, as git shows them. */
function removalsFirst(marked: readonly string[]): string[] {
  let rank = 0;
  return marked
    .map((line) => ({ line, rank: line[0] === " " ? (rank += 2) : rank + Number(line[0] === "+") }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ line }) => line);
}

function hunksOf(marked: readonly string[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  let hunk: StructuredPatchHunk | undefined;
  let [oldStart, newStart] = [1, 1];
  marked.forEach((line, index) => {
    const [inOld, inNew] = [Number(line[0] !== "+"), Number(line[0] !== "-")];
    if (marked.slice(Math.max(index - CONTEXT, 0), index + CONTEXT + 1).some((near) => near[0] !== " ")) {
      if (!hunk) hunks.push((hunk = { oldStart, newStart, oldLines: 0, newLines: 0, lines: [] }));
      hunk.oldLines += inOld;
      hunk.newLines += inNew;
      hunk.lines.push(...(line.endsWith("\n") ? [line.slice(0, -1)] : [line, "\\ No newline at end of file"]));
    } else hunk = undefined;
    oldStart += inOld;
    newStart += inNew;
  });
  return hunks;
}
