// A language service for a tool that works with offsets and nodes of its own, as svelte-check does.
// It sees the masked text, in which nothing has moved. The errors come from a second service.

import type * as ts from "typescript";
import { misuseDiagnostics, toSourceDiagnostic, withoutFalseErrors } from "../typescript/programDiagnostics.js";
import type { VirtualFile } from "../typescript/virtualFile.js";
import { virtualFileFor } from "./maskedParser.js";

export function createLazyService(
  api: typeof ts,
  host: ts.LanguageServiceHost,
  registry?: ts.DocumentRegistry,
): ts.LanguageService {
  const files = new Map<string, { text: string; virtual: VirtualFile | undefined }>();
  const virtualFileOf = ({ fileName }: ts.SourceFile) => files.get(fileName)?.virtual;

  const showing = (textOf: (file: VirtualFile) => string) => (fileName: string) => {
    const snapshot = host.getScriptSnapshot(fileName);
    if (!snapshot) return;
    const text = snapshot.getText(0, snapshot.getLength());
    let file = files.get(fileName);
    if (file?.text !== text) {
      file = { text, virtual: virtualFileFor(() => api, fileName, text, host.getScriptKind?.(fileName)) };
      files.set(fileName, file);
    }
    return api.ScriptSnapshot.fromString(file.virtual ? textOf(file.virtual) : text);
  };
  const masked = api.createLanguageService({ ...host, getScriptSnapshot: showing((file) => file.masked) }, registry);
  const typed = api.createLanguageService({ ...host, getScriptSnapshot: showing((file) => file.generated.text) });

  const toMasked = <T extends ts.Diagnostic>(diagnostics: T[]): T[] =>
    diagnostics.map((diagnostic) =>
      toSourceDiagnostic(diagnostic, virtualFileOf, (file) => masked.getProgram()!.getSourceFile(file.fileName)!),
    );
  const trueOnes = <T extends ts.Diagnostic>(diagnostics: T[]): T[] =>
    toMasked(withoutFalseErrors(diagnostics, api, typed.getProgram()!, virtualFileOf));

  return {
    ...masked,
    getProgram() {
      // After this call the host forgets which imports must be resolved again.
      typed.getProgram();
      return masked.getProgram();
    },
    getSyntacticDiagnostics(fileName) {
      const diagnostics = typed.getSyntacticDiagnostics(fileName);
      const file = typed.getProgram()!.getSourceFile(fileName)!;
      return toMasked([...diagnostics, ...misuseDiagnostics(file, virtualFileOf(file))]);
    },
    getSemanticDiagnostics: (fileName) => trueOnes(typed.getSemanticDiagnostics(fileName)),
    getSuggestionDiagnostics: (fileName) => trueOnes(typed.getSuggestionDiagnostics(fileName)),
  };
}
