// A refactoring or a fix that moves code copies the checker's text, in which `lazy` is gone. Such
// edits are withheld, so that a member never turns eager unnoticed.

import type * as ts from "typescript";
import type { LazyLanguage } from "./language.js";

const REFUSAL = "This would rewrite a `lazy` member. Make the change by hand.";

/** `service` answers in the user's offsets. */
export function guardedEditMethods(service: ts.LanguageService, language: LazyLanguage): Partial<ts.LanguageService> {
  const { getCodeFixesAtPosition, getCombinedCodeFix, getEditsForRefactor } = service;

  function isSafe(changes: readonly ts.FileTextChanges[]): boolean {
    return changes.every(({ fileName, textChanges }) =>
      [...(language.fileAt(fileName)?.members ?? [])].every(([{ name }, keyword]) =>
        textChanges.every(({ span }) => span.start >= name.end || span.start + span.length <= keyword),
      ),
    );
  }

  return {
    getCodeFixesAtPosition: (...args) => getCodeFixesAtPosition(...args).filter(({ changes }) => isSafe(changes)),
    getCombinedCodeFix(...args) {
      const fix = getCombinedCodeFix(...args);
      return isSafe(fix.changes) ? fix : { changes: [] };
    },
    getEditsForRefactor(...args) {
      const refactoring = getEditsForRefactor(...args);
      return refactoring && isSafe(refactoring.edits) ? refactoring : { edits: [], notApplicableReason: REFUSAL };
    },
  };
}
