// `lazy-properties adopt`: finds the lazy getters that were written by hand, and rewrites them as the syntax.
//
// It reads every file first, because any of them may use a getter's backing field.

import { traverse, type types as t } from "@babel/core";
import { isComponent } from "../../lower/scriptBlocks.js";
import { count, type Plan } from "../plan.js";
import { withProgress } from "../progress.js";
import { describeFailure, parseSource, readRoughly, readSource, type SourceFile } from "../sourceFile.js";
import type { Candidate } from "./candidate.js";
import { findCandidates } from "./candidates.js";
import { removeDeclarations } from "./declarations.js";
import { Editor } from "./editor.js";
import { rangeOf } from "../nodes.js";
import { rewrite } from "./rewrite.js";
import { Uses } from "./uses.js";
import { judge } from "./verdict.js";

export interface AdoptOptions {
  unsafe: boolean;
  via: readonly string[];
}

interface Found extends SourceFile {
  comments: t.Comment[];
  candidates: Candidate[];
}

export function adopt(files: readonly string[], { unsafe, via }: AdoptOptions): Plan {
  const uses = new Uses(via);
  const found: Found[] = [];
  const unread: string[] = [];
  for (const name of withProgress(files)) {
    try {
      if (isComponent(name)) uses.noteText(name, readRoughly(name));
      else found.push(...survey(readSource(name), uses, via));
    } catch (error) {
      unread.push(describeFailure(name, error));
      uses.noteText(name, readRoughly(name));
    }
  }

  const changes: Plan["changes"] = [];
  const left: string[] = [];
  const different: string[] = [];
  let converted = 0;
  for (const { name, text, comments, candidates } of found) {
    const editor = new Editor(text, comments);
    const chosen: Candidate[] = [];
    for (const candidate of candidates) {
      judge(candidate, name, uses);
      const { getter, key, obstacle, differences } = candidate;
      const { line, column } = getter.node.loc?.start as t.SourceLocation["start"];
      const note = `${name}:${line}:${column + 1} ${key ?? `[${editor.slice(rangeOf(getter.node.key))}]`}: ${obstacle ?? differences.join(" ")}`;
      if (obstacle) left.push(note);
      else if (differences.length > 0) different.push(note);
      if (!obstacle && (unsafe || differences.length === 0)) chosen.push(candidate);
    }
    removeDeclarations(editor, chosen);
    for (const candidate of chosen) rewrite(editor, candidate);
    editor.closeGaps();
    if (chosen.length > 0) changes.push({ name, text, edits: editor.edits });
    converted += chosen.length;
  }

  const differentHeading = unsafe ? "Converted, with a difference" : "Left, unless you pass --unsafe";
  const tally = [
    `${count(converted, "getter")} converted in ${changes.length} of ${count(files.length, "file")}`,
    unsafe && different.length > 0 && `${different.length} of them with a difference`,
    `${left.length + (unsafe ? 0 : different.length)} left`,
    !unsafe && different.length > 0 && `${different.length} of which --unsafe converts`,
    unread.length > 0 && `${count(unread.length, "file")} not read`,
  ];
  return {
    changes,
    notes: { Left: left, [differentHeading]: different, "Not read, and left alone": unread },
    summary: `${tally.filter(Boolean).join(", ")}.`,
  };
}

/** Notes what a file uses, and returns it if it has candidates. */
function survey(source: SourceFile, uses: Uses, via: readonly string[]): Found[] {
  const file = parseSource(source);
  const candidates = findCandidates(file, via);
  uses.noteTree(source.name, file.program, candidates);
  traverse(file, {
    Program(program) {
      uses.noteGlobals(source.name, Object.keys(program.scope.globals));
      program.stop();
    },
  });
  return candidates.length > 0 ? [{ ...source, comments: file.comments ?? [], candidates }] : [];
}
