// Diagnostics in the shape that TypeScript 5 and 6 use, for lazy-tsc and the editor alike.

import type * as ts from "typescript";
import { keepTrue, paddingOf, toSourceSpan, type Checked, type Place } from "./diagnostics.js";
import { ERROR, misusesIn, type OwnError, type ProjectError } from "./ownErrors.js";
import { nodeAt } from "./tree.js";
import type { VirtualFile } from "./virtualFile.js";

type VirtualFileOf = Checked["virtualFileOf"];

function placeOf({ file, start, length = 0 }: ts.DiagnosticRelatedInformation): Place | undefined {
  return file && start !== undefined ? { file, start, end: start + length } : undefined;
}

export function withoutFalseErrors<T extends ts.Diagnostic>(
  diagnostics: readonly T[],
  api: typeof ts,
  program: ts.Program,
  virtualFileOf: VirtualFileOf,
): T[] {
  const checked: Checked = {
    syntax: api,
    nodeAt: (file, offset) => nodeAt(file, offset, api.forEachChild),
    virtualFileOf,
    checker: () => program.getTypeChecker(),
    declarationsOf: (symbol) => symbol.declarations ?? [],
  };
  return keepTrue(checked, diagnostics, (diagnostic) => ({
    code: diagnostic.code,
    place: placeOf(diagnostic),
    related: diagnostic.relatedInformation?.map(placeOf)[0],
  }));
}

export function toDiagnostic(
  file: ts.SourceFile,
  virtual: VirtualFile | undefined,
  error: OwnError,
): ts.DiagnosticWithLocation {
  const { start, end, code, message: messageText } = error;
  const padding = virtual ? paddingOf(file, virtual) : 0;
  return { file, start: padding + start, length: end - start, category: ERROR, code, messageText };
}

export function projectDiagnostic({ code, message: messageText }: ProjectError): ts.Diagnostic {
  return { file: undefined, start: undefined, length: undefined, category: ERROR, code, messageText };
}

export function misuseDiagnostics(file: ts.SourceFile, virtual: VirtualFile | undefined): ts.DiagnosticWithLocation[] {
  return virtual ? misusesIn(virtual).map((error) => toDiagnostic(file, virtual, error)) : [];
}

/** Moves a diagnostic to the user's offsets. `sourceFileOf` gives the file to show it in. */
export function toSourceDiagnostic<T extends ts.Diagnostic>(
  diagnostic: T,
  virtualFileOf: VirtualFileOf,
  sourceFileOf: (file: ts.SourceFile) => ts.SourceFile,
): T {
  function move<Part extends ts.DiagnosticRelatedInformation>(part: Part): Part {
    const place = placeOf(part);
    const virtual = place && virtualFileOf(place.file);
    if (!virtual) return part;
    const { start, end } = toSourceSpan(place, virtual);
    return { ...part, file: sourceFileOf(place.file), start, length: end - start };
  }
  return { ...move(diagnostic), relatedInformation: diagnostic.relatedInformation?.map(move) };
}
