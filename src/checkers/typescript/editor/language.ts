// Describes virtual files to Volar.

// Adds the `typescript` field to the type of a language plugin.
import type {} from "@volar/typescript";
import type { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type * as ts from "typescript";
import { parserOf } from "../tree.js";
import { createVirtualFile, type VirtualFile } from "../virtualFile.js";

type Setup = ReturnType<Parameters<typeof createLanguageServicePlugin>[0]>;
type LanguagePlugin = Setup["languagePlugins"][number];
type Volar = Parameters<NonNullable<Setup["setup"]>>[0];
type VirtualCode = NonNullable<ReturnType<NonNullable<LanguagePlugin["createVirtualCode"]>>>;

const FEATURES = { completion: true, navigation: true, semantic: true, structure: true, verification: true };

export class LazyLanguage {
  readonly plugin: LanguagePlugin;
  readonly #files = new WeakMap<VirtualCode, VirtualFile>();
  #volar: Volar | undefined;

  constructor(private readonly typescript: typeof ts) {
    const { ScriptKind } = typescript;
    const scripts: Record<string, { extension: string; scriptKind: ts.ScriptKind }> = {
      typescript: { extension: ".ts", scriptKind: ScriptKind.TS },
      typescriptreact: { extension: ".tsx", scriptKind: ScriptKind.TSX },
      javascript: { extension: ".js", scriptKind: ScriptKind.JS },
      javascriptreact: { extension: ".jsx", scriptKind: ScriptKind.JSX },
    };
    this.plugin = {
      getLanguageId: () => undefined,
      createVirtualCode: (fileName, languageId, snapshot) => this.#createCode(fileName, languageId, snapshot),
      typescript: { extraFileExtensions: [], getServiceScript: (code) => ({ code, ...scripts[code.languageId] }) },
    };
  }

  attach(volar: Volar): void {
    this.#volar = volar;
    // Volar asks only once whether a file needs virtual code, but an edit can add the first lazy member.
    const { scripts } = volar;
    const set = scripts.set.bind(scripts);
    const snapshots = new Map<string, ts.IScriptSnapshot>();
    scripts.set = (fileName, snapshot, ...rest) => {
      if (snapshots.get(fileName) !== snapshot) scripts.delete(fileName);
      snapshots.set(fileName, snapshot);
      return set(fileName, snapshot, ...rest);
    };
  }

  fileAt(fileName: string): VirtualFile | undefined {
    const code = this.#volar?.scripts.get(fileName.replaceAll("\\", "/"))?.generated?.root;
    return code && this.#files.get(code);
  }

  #createCode(fileName: string, languageId: string, snapshot: ts.IScriptSnapshot): VirtualCode | undefined {
    const file = createVirtualFile(parserOf(this.typescript), fileName, snapshot.getText(0, snapshot.getLength()));
    if (!file) return;

    // Volar puts the source's length in blanks before the text. A shebang cannot stand after them,
    // and a first import is inserted before them.
    const text = file.generated.text.replace(/^#!/, "//");
    const top = { source: 0, generated: -file.source.length, length: 0 };
    const code: VirtualCode = {
      id: "root",
      languageId,
      snapshot: this.typescript.ScriptSnapshot.fromString(text),
      mappings: [...file.generated.segments, top].map(({ source, generated, length }) => ({
        sourceOffsets: [source],
        generatedOffsets: [generated],
        lengths: [length],
        data: FEATURES,
      })),
    };
    this.#files.set(code, file);
    return code;
  }
}
