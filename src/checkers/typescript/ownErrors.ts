// The errors that we add to the checker's, for every TypeScript version.

import { stripVTControlCharacters } from "node:util";
import type * as ts from "typescript";
import { isMisuse, withoutPosition, type LocatedError } from "../../syntax/source.js";
import type { Span } from "./tree.js";
import type { VirtualFile } from "./virtualFile.js";

/** Far from TypeScript's own codes, and printed like them, so that problem matchers see them. */
const INVALID_MEMBER = 990001;
const NOTHING_TO_CHECK = 990003;
const INVALID_OPTIONS = 990004;
const UNREADABLE_FILE = 990005;

export const ERROR = 1 satisfies ts.DiagnosticCategory.Error;

/** An error that has no place in a file. */
export interface ProjectError {
  code: number;
  message: string;
}

/** Given such a tsconfig.json, as at the root of Vite's templates, tsc checks nothing and succeeds. */
export const ONLY_REFERENCES: ProjectError = {
  code: NOTHING_TO_CHECK,
  message: "This project has only references, so nothing was checked. Run `lazy-tsc -b` to check them.",
};

export function hasOnlyReferences(fileNames: readonly string[], references: readonly unknown[] = []): boolean {
  return fileNames.length === 0 && references.length > 0;
}

export function invalidOptions(entry: string, reason: string): ProjectError {
  const message = `The entry "${entry}" of compilerOptions.plugins is wrong. ${reason.replace(/^lazy-properties: /, "")}`;
  return { code: INVALID_OPTIONS, message };
}

/** Like the checker's, it points into the generated text. */
export type OwnError = ProjectError & Span;

/** The plugin's compile errors. */
export function misusesIn(file: VirtualFile): OwnError[] {
  return file.problems.map(({ start, message }) => ({
    ...wordAt(file.source, file, start),
    code: INVALID_MEMBER,
    message,
  }));
}

const UNREADABLE =
  "No JavaScript is written for this file, because Babel, which compiles its lazy members, cannot read it.";

export function loweringError(source: string, virtual: VirtualFile | undefined, error: LocatedError): OwnError {
  // Babel puts the file's name before a message, and a code frame after it.
  const [firstLine] = stripVTControlCharacters(error.message).split("\n");
  const reason = withoutPosition(firstLine.replace(/^.*?\.[cm]?[jt]sx?: /, "").replace(/(?<=\)):$/, ""));
  const span = wordAt(source, virtual, error.pos);
  return isMisuse(error)
    ? { ...span, code: INVALID_MEMBER, message: reason }
    : { ...span, code: UNREADABLE_FILE, message: `${UNREADABLE} ${reason}` };
}

export function unreadableFile(file: VirtualFile): OwnError {
  const [start] = file.members.values();
  return { ...wordAt(file.source, file, start), code: UNREADABLE_FILE, message: UNREADABLE };
}

/** The word or the directive at an offset of the user's text. */
function wordAt(source: string, virtual: VirtualFile | undefined, offset: number): Span {
  const start = virtual?.generated.toGenerated(offset) ?? offset;
  const [word] = /^(?:["']use lazy["']|\w*)/.exec(source.slice(offset))!;
  return { start, end: start + word.length };
}
