// Gives TypeScript 7 the virtual text of each file with lazy members, as it asks for the file.

import fs from "node:fs";
import { asLazyFile, type LazyFile } from "../emit/lowering.js";
import type { Parser } from "../tree.js";
import { createVirtualFile, type VirtualFile } from "../virtualFile.js";
import type { Api, Native } from "./api.js";

export class Files {
  /** By the compiler's name for the file. */
  readonly lazy = new Map<string, LazyFile>();
  /** A second compiler process, because the first is waiting for the file while it is parsed. */
  #parsing: Api | undefined;

  constructor(private readonly native: Native) {}

  /** A compiler process that sees the virtual text. */
  open(): Api {
    return openCompiler(this.native, (fileName) => this.#read(fileName)?.generated.text);
  }

  close(): void {
    this.#parsing?.close();
  }

  #read(fileName: string): VirtualFile | undefined {
    let bytes: Buffer;
    try {
      bytes = fs.readFileSync(fileName);
    } catch {
      // The compiler tries for itself, and reports it.
      return;
    }
    const { API, syntax } = this.native;
    const parser: Parser = {
      syntax,
      parse: (name, text) =>
        (this.#parsing ??= new API({ cwd: process.cwd() })).createSourceFile(name, text).sourceFile,
    };
    const text = decode(bytes);
    const virtual = createVirtualFile(parser, fileName, text);
    const file = asLazyFile(fileName, text, virtual);
    if (file) this.lazy.set(fileName, file);
    return virtual;
  }
}

/** Starts a compiler process. Where `textOf` gives nothing, it reads the file on disk. */
export function openCompiler(
  { API, serverFS: { useOS } }: Native,
  textOf: (fileName: string) => string | undefined,
): Api {
  const callbacks = {
    readFile: (fileName: string) => textOf(fileName) ?? useOS,
    directoryExists: useOS,
    fileExists: useOS,
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  };
  return new API({ cwd: process.cwd(), fs: callbacks });
}

/** As tsc does: a byte-order mark chooses the encoding, and is not part of the text. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
