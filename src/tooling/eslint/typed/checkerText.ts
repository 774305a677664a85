// What the checker reads when it works for ESLint: the text that `lazy-tsc` checks, less what would mislead a fix.

import type * as ts from "typescript";
import { Edits, type MappedText } from "../../typescript/mappedText.js";
import { parserOf, type Member, type Span } from "../../typescript/tree.js";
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
    // With its type repeated as the getter's, `no-unnecessary-type-assertion` would remove an assertion.
    const copy = copyOfAssertedType(typescript, member, generated);
    if (copy) edits.blank(copy);
  }
  const edited = edits.apply();
  return { text: edited.text, toSource: (offset) => generated.toSource(edited.toSource(offset)) };
}

/** Goes by the name alone: a false match costs no more than one report of `prefer-readonly`. */
function isFieldUsedByConstructor(typescript: typeof ts, member: Member): boolean {
  if (!typescript.isPropertyDeclaration(member) || !typescript.isClassLike(member.parent)) return false;
  const { ModifierFlags, getCombinedModifierFlags, isComputedPropertyName, isConstructorDeclaration } = typescript;
  if (getCombinedModifierFlags(member) & (ModifierFlags.Readonly | ModifierFlags.Static)) return false;
  const key = isComputedPropertyName(member.name) ? member.name.expression : member.name;
  const name = key.getText().replace(/^["'`]|["'`]$/g, "");
  return member.parent.members.some((other) => isConstructorDeclaration(other) && other.getText().includes(name));
}

/** Where `lazy key: value as Type` became `get key(): Type { … }`, the span of `: Type`. */
function copyOfAssertedType(typescript: typeof ts, member: Member, generated: MappedText): Span | undefined {
  if (!typescript.isPropertyAssignment(member) || !typescript.isAsExpression(member.initializer)) return;
  const annotation = `: ${member.initializer.type.getText()}`;
  const afterKey = generated.toGenerated(member.name.end - 1) + 1;
  if (!generated.text.startsWith(`()${annotation}`, afterKey)) return;
  const start = afterKey + "()".length;
  return { start, end: start + annotation.length };
}
