// A refactoring, a fix or an emit copies the checker's text, in which `lazy` is gone. Such
// results are withheld, so that a member never turns eager unnoticed.

import type * as ts from "typescript";
import type { VirtualFile } from "../virtualFile.js";
import type { LazyLanguage } from "./language.js";

const REFUSAL = "This would rewrite a `lazy` member. Make the change by hand.";

/** `service` answers in the offsets of the generated text: Volar leaves out the edits that it cannot map. */
export function guardedEditMethods(service: ts.LanguageService, language: LazyLanguage): Partial<ts.LanguageService> {
  const { getCodeFixesAtPosition, getCombinedCodeFix, getEditsForRefactor, getEmitOutput, getPasteEdits } = service;
  const isLazy = (fileName: string | undefined): boolean => language.fileAt(fileName ?? "") !== undefined;

  function areSafe(changes: readonly ts.FileTextChanges[]): boolean {
    return changes.every(({ fileName, textChanges }) => {
      const file = language.fileAt(fileName);
      return !file || textChanges.every(({ span }) => isPlain(file, span));
    });
  }

  return {
    getCodeFixesAtPosition: (...args) => getCodeFixesAtPosition(...args).filter(({ changes }) => areSafe(changes)),
    getCombinedCodeFix(...args) {
      const fix = getCombinedCodeFix(...args);
      return areSafe(fix.changes) ? fix : { changes: [] };
    },
    getEditsForRefactor(...args) {
      const refactoring = getEditsForRefactor(...args);
      if (!refactoring || !areSafe(refactoring.edits)) return { edits: [], notApplicableReason: REFUSAL };
      // The place at which to offer a rename is an offset in the checker's text.
      return isLazy(refactoring.renameFilename) ? { edits: refactoring.edits } : refactoring;
    },
    // Volar does not map these edits. With none, the editor pastes the text as it is.
    getPasteEdits: (paste, ...rest) =>
      isLazy(paste.targetFile) || isLazy(paste.copiedFrom?.file) ? { edits: [] } : getPasteEdits(paste, ...rest),
    // `compileOnSave`.
    getEmitOutput: (fileName, onlyDeclarations, ...rest) =>
      isLazy(fileName) && !onlyDeclarations
        ? { outputFiles: [], emitSkipped: true, diagnostics: [] }
        : getEmitOutput(fileName, onlyDeclarations, ...rest),
  };
}

/** Whether a span is all the user's own text, with no part of a lazy member's head. */
function isPlain({ source, members, generated }: VirtualFile, span: ts.TextSpan): boolean {
  // A first import goes before Volar's blanks, of which there are as many as the source has characters.
  if (span.start + span.length === 0) return true;
  const from = span.start - source.length;
  const to = from + span.length;
  const [start, end] = [from, to].map((offset) => generated.toSource(offset));
  return (
    generated.segments.some((segment) => segment.generated <= from && to <= segment.generated + segment.length) &&
    [...members].every(([{ name }, keyword]) => end <= keyword || start >= name.end)
  );
}
