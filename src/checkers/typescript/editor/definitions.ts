// An added setter is a second definition with no place in the user's text. Volar puts it at the top of the file.

import type * as ts from "typescript";
import type { LazyLanguage } from "./language.js";

/** `service` answers in the user's offsets. */
export function definitionMethods(service: ts.LanguageService, language: LazyLanguage): Partial<ts.LanguageService> {
  const { getDefinitionAtPosition, getDefinitionAndBoundSpan } = service;
  const isWritten = ({ fileName, textSpan, kind }: ts.DefinitionInfo): boolean =>
    textSpan.length > 0 || /^(?:module|script)$/.test(kind) || !language.fileAt(fileName);

  return {
    getDefinitionAtPosition: (...args) => getDefinitionAtPosition(...args)?.filter(isWritten),
    getDefinitionAndBoundSpan(...args) {
      const found = getDefinitionAndBoundSpan(...args);
      return found && { ...found, definitions: found.definitions?.filter(isWritten) };
    },
  };
}
