// One tsconfig.json's program. typescript-eslint's own would read lazy members from disk as syntax errors.

import { dirname } from "node:path";
import type * as ts from "typescript";
import { checkerTextOf } from "./checkerText.js";

export class Project {
  #config: ts.ParsedCommandLine;
  #version = 0;
  /** The file being linted, if its text is not the one on disk. */
  #unsaved: { key: string; text: string } | undefined;
  #service: ts.LanguageService | undefined;
  readonly #linted = new Set<string>();
  /** The user's text of each file, as the program last got it. */
  readonly #loaded = new Map<string, string>();

  constructor(
    private readonly typescript: typeof ts,
    private readonly configPath: string,
  ) {
    this.#config = this.#readConfig();
  }

  get references(): string[] {
    return (this.#config.projectReferences ?? []).map(this.typescript.resolveProjectReferencePath);
  }

  /** Whether `files` or `include` name the file. Other files may still be imported. */
  lists(fileName: string): boolean {
    const key = this.#keyOf(fileName);
    return this.#config.fileNames.some((listed) => this.#keyOf(listed) === key);
  }

  /** Takes in what has changed on disk. */
  refresh(): void {
    this.#config = this.#readConfig();
    this.#version++;
  }

  /** The program with `text` for the content of the file, if the file is part of it. */
  programWith(fileName: string, text: string): ts.Program | undefined {
    const key = this.#keyOf(fileName);
    // Only an editor or `--fix` comes back to a file. One pass over a project keeps one program.
    const isStale = (this.#loaded.get(key) ?? text) !== text;
    if (isStale || this.#linted.has(key)) this.refresh();
    this.#linted.add(key);

    const unsaved = text === this.typescript.sys.readFile(fileName) ? undefined : { key, text };
    if (unsaved ?? this.#unsaved) this.#version++;
    this.#unsaved = unsaved;

    this.#service ??= this.typescript.createLanguageService(this.#createHost());
    const program = this.#service.getProgram();
    return program?.getSourceFile(fileName) && program;
  }

  #keyOf(fileName: string): string {
    return this.typescript.sys.useCaseSensitiveFileNames ? fileName : fileName.toLowerCase();
  }

  #readConfig(): ts.ParsedCommandLine {
    const { getParsedCommandLineOfConfigFile, flattenDiagnosticMessageText, sys } = this.typescript;
    return getParsedCommandLineOfConfigFile(this.configPath, undefined, {
      ...sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new Error(flattenDiagnosticMessageText(messageText, "\n"));
      },
    })!;
  }

  #createHost(): ts.LanguageServiceHost & Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> {
    const { typescript } = this;
    const { sys } = typescript;
    const unsavedText = (fileName: string) =>
      this.#unsaved?.key === this.#keyOf(fileName) ? this.#unsaved.text : undefined;
    return {
      ...sys,
      useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
      useSourceOfProjectReferenceRedirect: () => true,
      getCurrentDirectory: () => dirname(this.configPath),
      getDefaultLibFileName: typescript.getDefaultLibFilePath,
      getProjectVersion: () => String(this.#version),
      getCompilationSettings: () => this.#config.options,
      getProjectReferences: () => this.#config.projectReferences,
      getScriptFileNames: () => this.#config.fileNames,
      getScriptVersion: (fileName) => unsavedText(fileName) ?? String(sys.getModifiedTime?.(fileName)?.getTime()),
      getScriptSnapshot: (fileName) => {
        const source = unsavedText(fileName) ?? sys.readFile(fileName);
        if (source === undefined) return;
        this.#loaded.set(this.#keyOf(fileName), source);
        return typescript.ScriptSnapshot.fromString(checkerTextOf(typescript, fileName, source).text);
      },
    };
  }
}
