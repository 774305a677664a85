// Gives TypeScript 7 the virtual text of each file with lazy members, as it asks for the file.

import fs from "node:fs";
import type { Parser } from "../tree.js";
import { createVirtualFile, type VirtualFile } from "../virtualFile.js";
import type { Api, Native } from "./api.js";

export class Files {
  /** By the compiler's name for the file. */
  readonly virtual = new Map<string, VirtualFile>();
  /** A second compiler process, because the first is waiting for the file while it is parsed. */
  #parsing: Api | undefined;

  constructor(private readonly native: Native) {}

  /** The `fs` option of the API. */
  callbacks(): Record<string, unknown> {
    const { useOS } = this.native.serverFS;
    return {
      readFile: (fileName: string) => this.#read(fileName)?.generated.text ?? useOS,
      directoryExists: useOS,
      fileExists: useOS,
      getAccessibleEntries: useOS,
      realpath: useOS,
      stat: useOS,
      writeFile: useOS,
      removeFile: useOS,
    };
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
    const file = createVirtualFile(parser, fileName, decode(bytes));
    if (file) this.virtual.set(fileName, file);
    return file;
  }
}

/** As tsc does: a byte-order mark chooses the encoding, and is not part of the text. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
