// The errors that we add to the checker's, for every TypeScript version.

import type * as ts from "typescript";
import type { Span } from "./tree.js";
import type { VirtualFile } from "./virtualFile.js";

/** Far from TypeScript's own codes, and printed like them, so that problem matchers see them. */
const INVALID_MEMBER = 990001;
const CANNOT_EMIT = 990002;
const NOTHING_TO_CHECK = 990003;

export const ERROR = 1 satisfies ts.DiagnosticCategory.Error;

/** Given such a tsconfig.json, as at the root of Vite's templates, tsc checks nothing and succeeds. */
export const ONLY_REFERENCES = {
  code: NOTHING_TO_CHECK,
  message: "This project has only references, so nothing was checked. Run `lazy-tsc -b` to check them.",
};

export function hasOnlyReferences(fileNames: readonly string[], references: readonly unknown[] = []): boolean {
  return fileNames.length === 0 && references.length > 0;
}

/** Like the checker's, it points into the generated text. */
export interface OwnError extends Span {
  code: number;
  message: string;
}

/** The plugin's compile errors. */
export function misusesIn(file: VirtualFile): OwnError[] {
  return file.problems.map(({ start, message }) => errorAtWord(file, start, INVALID_MEMBER, message));
}

/** Such a file is never written from generated text, in which nothing is lazy. */
export function isJavaScriptOutput(fileName: string): boolean {
  return /\.[cm]?jsx?(?:\.map)?$/.test(fileName);
}

export function refusalToEmit(file: VirtualFile): OwnError {
  const [start = file.problems[0]?.start ?? 0] = file.members.values();
  const message =
    "lazy-tsc cannot emit JavaScript for a file with `lazy` members. " +
    "Set --noEmit or --emitDeclarationOnly, and compile the file with Babel.";
  return errorAtWord(file, start, CANNOT_EMIT, message);
}

function errorAtWord({ source, generated }: VirtualFile, offset: number, code: number, message: string): OwnError {
  const start = generated.toGenerated(offset);
  return { start, end: start + source.slice(offset).search(/\W|$/), code, message };
}
