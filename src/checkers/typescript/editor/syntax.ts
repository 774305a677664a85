// Outline, folding, formatting and the like need no types. They are answered from the text with
// `lazy` blanked, in which every offset is the user's.

import type * as ts from "typescript";
import type { VirtualFile } from "../virtualFile.js";
import type { LazyLanguage } from "./language.js";

const QUERIES = [
  "getNavigationTree",
  "getNavigationBarItems",
  "getOutliningSpans",
  "getBraceMatchingAtPosition",
  "getIndentationAtPosition",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getDocCommentTemplateAtPosition",
  "getJsxClosingTagAtPosition",
  "getTodoComments",
  "isValidBraceCompletionAtPosition",
] as const;

const FORMATTERS = [
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getFormattingEditsAfterKeystroke",
] as const;

const COMMENTERS = ["toggleLineComment", "toggleMultilineComment", "commentSelection", "uncommentSelection"] as const;

type Method = (fileName: string, ...rest: unknown[]) => unknown;

export function syntaxMethods(
  typescript: typeof ts,
  service: ts.LanguageService,
  language: LazyLanguage,
): Partial<ts.LanguageService> {
  function serviceOver(text: string): ts.LanguageService {
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => ({}),
      getScriptFileNames: () => [],
      getScriptVersion: () => "",
      getScriptSnapshot: () => typescript.ScriptSnapshot.fromString(text),
      getCurrentDirectory: () => "",
      getDefaultLibFileName: () => "",
      readFile: () => undefined,
      fileExists: () => false,
    };
    return typescript.createLanguageService(host, undefined, typescript.LanguageServiceMode.Syntactic);
  }

  const methods: Record<string, Method> = {};
  function answer(
    names: readonly (keyof ts.LanguageService)[],
    textOf: (file: VirtualFile) => string,
    correct: (result: unknown, file: VirtualFile) => unknown = (result) => result,
  ): void {
    for (const name of names) {
      methods[name] = (fileName, ...rest) => {
        const file = language.fileAt(fileName);
        const result = ((file ? serviceOver(textOf(file)) : service)[name] as Method)(fileName, ...rest);
        return file ? correct(result, file) : result;
      };
    }
  }

  answer(QUERIES, ({ masked }) => masked);
  answer(
    FORMATTERS,
    ({ masked }) => masked,
    (edits, file) => keepKeywords(edits as ts.TextChange[], file),
  );
  answer(COMMENTERS, ({ source }) => source);
  return methods;
}

/** The formatter takes a blanked word for white space. Where it rewrites that, the word goes back in. */
function keepKeywords(edits: readonly ts.TextChange[], { source, masked }: VirtualFile): ts.TextChange[] {
  return edits.flatMap((edit) => {
    const { start, length } = edit.span;
    const replaced = source.slice(start, start + length);
    if (replaced === masked.slice(start, start + length)) return [edit];
    return replaced.trim() === "lazy" ? [{ ...edit, newText: `${edit.newText}lazy ` }] : [];
  });
}
