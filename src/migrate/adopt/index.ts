// `lazy-properties adopt`: finds the lazy getters that were written by hand, and rewrites them as lazy members.
//
// It reads every file first, because any of them may use a getter's backing field, or extend its class.

import { traverse, type types as t } from "@babel/core";
import { resolveOptions, type Options } from "../../options.js";
import { sliceInPlace } from "../../syntax/offsets.js";
import { allScriptsIn } from "../scripts.js";
import { rangeOf } from "../nodes.js";
import { count, type Plan } from "../plan.js";
import { withProgress } from "../progress.js";
import { describeFailure, isScript, parseSource, readRoughly, readSource, type SourceFile } from "../sourceFile.js";
import type { Candidate } from "./candidate.js";
import { findCandidates } from "./candidates.js";
import { removeDeclarations } from "./declarations.js";
import { DIFFERENCES, type DifferenceName } from "./differences.js";
import { Editor } from "./editor.js";
import { rewrite } from "./rewrite.js";
import { Uses } from "./uses.js";
import { judge } from "./verdict.js";

export interface AdoptOptions {
  allow?: readonly DifferenceName[];
  /** Allows every difference. */
  unsafe?: boolean;
  via?: readonly string[];
  directive?: boolean;
  /** The plugin's. */
  options?: Options;
}

interface Found extends SourceFile {
  comments: t.Comment[];
  candidates: Candidate[];
}

export function adopt(files: readonly string[], settings: AdoptOptions): Plan {
  const { allow = [], unsafe = false, via = [], directive = false, options = {} } = settings;
  const { uses, found, unread } = survey(files, via);
  const isAllowed = (name: DifferenceName): boolean => unsafe || allow.includes(name);
  const isChosen = ({ obstacle, differences }: Candidate): boolean =>
    !obstacle && [...differences.keys()].every(isAllowed);

  const changes: Plan["changes"] = [];
  const [impossible, refused, different]: string[][] = [[], [], []];
  for (const { name, text, comments, candidates } of found) {
    const editor = new Editor(text, comments);
    for (const candidate of candidates) {
      judge(candidate, name, uses, options, directive);
      if (unread.length > 0) candidate.differs("unread", "A file that could not be read may depend on how it works.");
      const { getter, key, obstacle, differences } = candidate;
      const { line, column } = getter.node.loc?.start as t.SourceLocation["start"];
      const reasons = obstacle ?? Array.from(differences, ([kind, note]) => `[${kind}] ${note}`).join(" ");
      const list = obstacle ? impossible : isChosen(candidate) ? different : refused;
      if (reasons)
        list.push(`${name}:${line}:${column + 1} ${key ?? `[${editor.slice(rangeOf(getter.node.key))}]`}: ${reasons}`);
    }
    const chosen = candidates.filter(isChosen);
    removeDeclarations(editor, chosen);
    for (const candidate of chosen) rewrite(editor, candidate, directive);
    editor.closeGaps();
    if (chosen.length > 0) changes.push({ name, text, edits: editor.edits });
  }

  const convertible = found.flatMap(({ candidates }) => candidates).filter(({ obstacle }) => !obstacle);
  const converted = convertible.filter(isChosen);
  const tally = [
    `${count(converted.length, "getter")} converted in ${changes.length} of ${count(files.length, "file")}`,
    different.length > 0 && `${different.length} of them with a difference`,
    `${impossible.length + refused.length} left`,
    refused.length > 0 && `${refused.length} of which --allow or --unsafe converts`,
    unread.length > 0 && `${count(unread.length, "file")} not read`,
  ];
  const byName = (Object.keys(DIFFERENCES) as DifferenceName[]).flatMap((name) => {
    const { length } = convertible.filter(({ differences }) => differences.has(name));
    return length > 0
      ? `  ${name}: ${count(length, "getter")}${isAllowed(name) ? ", allowed" : ""} (${DIFFERENCES[name]})`
      : [];
  });
  return {
    changes,
    isIncomplete: unread.length > 0,
    notes: {
      Left: impossible,
      "Left, unless you pass --allow with each name in brackets": refused,
      "Converted, with a difference": different,
      "Not read, and left alone": unread,
    },
    summary: [`${tally.filter(Boolean).join(", ")}.`, ...byName, ...adviceOnSpeed(converted, options)].join("\n"),
  };
}

/** To define a property on each instance costs far more than to fill a field. */
function adviceOnSpeed(converted: readonly Candidate[], options: Options): string[] {
  const { length } = converted.filter(({ kind, backing, key }) => kind === "instance" && backing && key?.[0] !== "#");
  if (length === 0 || resolveOptions(options, "classes").cache === "slot") return [];
  return [
    `The first read of ${count(length, "getter")} over a field becomes some 25 times slower. ` +
      `With the option { "classes": { "cache": "slot" } } it does not.`,
  ];
}

/** Notes what every file uses, and keeps the files that have candidates. */
function survey(files: readonly string[], via: readonly string[]): { uses: Uses; found: Found[]; unread: string[] } {
  const uses = new Uses(via);
  const found: Found[] = [];
  const unread: string[] = [];

  for (const name of withProgress(files)) {
    try {
      const text = isScript(name) ? readSource(name).text : readRoughly(name);
      for (const { range, language, kind } of allScriptsIn(name, text)) {
        if (kind === "data") continue;
        // With blanks for the markup ahead of it, a script keeps its line numbers.
        const code = sliceInPlace(text, range);
        const file = parseSource({ name: language, text: code });
        traverse(file, {
          Program(program) {
            const candidates = kind === "file" ? findCandidates(program, text, via) : [];
            uses.noteTree(name, program, candidates);
            if (candidates.length > 0) found.push({ name, text, comments: file.comments ?? [], candidates });
            program.stop();
          },
        });
      }
      if (!isScript(name)) uses.noteText(name, text);
    } catch (error) {
      unread.push(describeFailure(name, error));
      uses.noteText(name, readRoughly(name));
    }
  }
  uses.complete();
  return { uses, found, unread };
}
