// The editor's errors: the same as lazy-tsc's.

import type * as ts from "typescript";
import { misuseDiagnostics, toSourceDiagnostic, withoutFalseErrors } from "../programDiagnostics.js";
import type { LazyLanguage } from "./language.js";

/** `service` answers in the offsets of the generated text. */
export function diagnosticMethods(
  typescript: typeof ts,
  service: ts.LanguageService,
  language: LazyLanguage,
): Partial<ts.LanguageService> {
  const virtualFileOf = ({ fileName }: ts.SourceFile) => language.fileAt(fileName);

  // The blanks before the generated text have the source's line breaks, so the file can stay.
  const toSource = <T extends ts.Diagnostic>(diagnostics: T[]): T[] =>
    diagnostics.map((diagnostic) => toSourceDiagnostic(diagnostic, virtualFileOf, (file) => file));

  function trueOnes<T extends ts.Diagnostic>(diagnostics: T[]): T[] {
    const program = service.getProgram();
    return program ? withoutFalseErrors(diagnostics, typescript, program, virtualFileOf) : diagnostics;
  }

  return {
    getSyntacticDiagnostics(fileName) {
      const diagnostics = service.getSyntacticDiagnostics(fileName);
      const file = service.getProgram()?.getSourceFile(fileName);
      return toSource([...diagnostics, ...(file ? misuseDiagnostics(file, virtualFileOf(file)) : [])]);
    },
    getSemanticDiagnostics: (fileName) => toSource(trueOnes(service.getSemanticDiagnostics(fileName))),
    getSuggestionDiagnostics: (fileName) => toSource(trueOnes(service.getSuggestionDiagnostics(fileName))),
    // tsserver may check the visible part of a long file first, unfiltered. No answer makes it wait for the whole.
    ...{ getRegionSemanticDiagnostics: () => undefined },
  };
}
