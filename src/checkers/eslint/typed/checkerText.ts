// What the checker reads when it works for ESLint: the text that `lazy-tsc` checks, less what would mislead a fix.

import type * as ts from "typescript";
import { Edits } from "../../typescript/mappedText.js";
import { parserOf, usesInConstructor, type Member } from "../../typescript/tree.js";
import { createVirtualFile } from "../../typescript/virtualFile.js";

export interface CheckerText {
  text: string;
  /** Maps an offset in `text` to the user's. */
  toSource: (offset: number) => number;
}

export function checkerTextOf(typescript: typeof ts, fileName: string, source: string): CheckerText {
  const file = createVirtualFile(parserOf(typescript), fileName, source);
  if (!file) return { text: source, toSource: (offset) => offset };

  const { generated } = file;
  const edits = new Edits(generated.text);
  for (const member of file.members.keys()) {
    // A constructor may assign to a `readonly` field, but not to a lazy one. `prefer-readonly` passes over accessors.
    if (isFieldUsedByConstructor(typescript, member)) {
      edits.open(generated.toGenerated(member.name.getStart()), "accessor ");
    }
  }
  const edited = edits.apply();
  return { text: edited.text, toSource: (offset) => generated.toSource(edited.toSource(offset)) };
}

function isFieldUsedByConstructor(typescript: typeof ts, member: Member): boolean {
  if (!typescript.isPropertyDeclaration(member)) return false;
  const { ModifierFlags, getCombinedModifierFlags } = typescript;
  if (getCombinedModifierFlags(member) & (ModifierFlags.Readonly | ModifierFlags.Static)) return false;
  return usesInConstructor(typescript, member).length > 0;
}
