// vue-tsc and svelte-check parse a component's script, to copy its parts into the code that they check.

import type * as ts from "typescript";
import { mayHaveLazyMembers } from "../../syntax/index.js";
import { parserOf, scriptName } from "../typescript/tree.js";
import { createVirtualFile, type VirtualFile } from "../typescript/virtualFile.js";

export function virtualFileFor(
  api: () => typeof ts,
  fileName: string,
  text: string,
  kind?: ts.ScriptKind,
): VirtualFile | undefined {
  return mayHaveLazyMembers(text) ? createVirtualFile(parserOf(api()), scriptName(fileName, kind), text) : undefined;
}

/** The tree is that of the plain members. The text keeps each `lazy`, so that copies of it do. */
export function maskedParser(api: () => typeof ts, parse: typeof ts.createSourceFile): typeof ts.createSourceFile {
  return (fileName, text, settings, setParents, kind) => {
    const masked = virtualFileFor(api, fileName, text, kind)?.masked ?? text;
    return Object.assign(parse(fileName, masked, settings, setParents, kind), { text });
  };
}
