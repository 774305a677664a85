// Relates what the checker says about generated text to the user's files, for every TypeScript version.

import type * as ts from "typescript";
import { isFalseError } from "./falseErrors.js";
import { contains, isClass, type Member, type Span, type Syntax } from "./tree.js";
import type { VirtualFile } from "./virtualFile.js";

/** A span of generated text. */
export interface Place extends Span {
  file: ts.SourceFile;
}

/** A program. Its nodes may be those of tsc, which have no methods. */
export interface Checked {
  syntax: Syntax;
  virtualFileOf(file: ts.SourceFile): VirtualFile | undefined;
  checker(): Pick<ts.TypeChecker, "getSymbolAtLocation" | "getTypeAtLocation" | "getPropertiesOfType">;
  nodeAt(file: ts.SourceFile, offset: number): ts.Node;
  declarationsOf(symbol: ts.Symbol): readonly ts.Node[];
}

/** In an editor, blank lines stand before the generated text. */
export function paddingOf(file: ts.SourceFile, { generated }: VirtualFile): number {
  return file.text.length - generated.text.length;
}

export function toSourceSpan({ file, start, end }: Place, virtual: VirtualFile): Span {
  const padding = paddingOf(file, virtual);
  return { start: virtual.generated.toSource(start - padding), end: virtual.generated.toSource(end - padding) };
}

export interface Finding {
  code: number;
  place: Place | undefined;
  /** The first related place. */
  related: Place | undefined;
}

/** Keeps the diagnostics that are about the user's code, and true of it. */
export function keepTrue<T>(checked: Checked, diagnostics: readonly T[], describe: (diagnostic: T) => Finding): T[] {
  const findings = diagnostics.map(describe);
  return diagnostics.filter((_, index) => holds(checked, findings[index], findings));
}

/** For declaration errors. One must stay even if it is in inserted text, since it is why nothing was written. */
export function atLeastOne<T>(all: readonly T[], kept: T[]): T[] {
  return kept.length > 0 ? kept : all.slice(0, 1);
}

function holds(checked: Checked, { code, place, related }: Finding, all: readonly Finding[]): boolean {
  if (!place) return true;
  const { syntax } = checked;
  const virtual = checked.virtualFileOf(place.file);
  const { start, end } = virtual ? toSourceSpan(place, virtual) : place;
  // An error in inserted text is not the user's, except that the value does not fit an inserted `return`.
  const isInserted = start === end && place.start < place.end;
  if (isInserted && place.file.text.slice(place.start, place.end) !== "return") return false;

  function lazyMemberOf(symbol: ts.Symbol | undefined): Member | undefined {
    for (const declaration of symbol ? checked.declarationsOf(symbol) : []) {
      const file = fileOf(declaration);
      const home = checked.virtualFileOf(file);
      const { name } = declaration as ts.NamedDeclaration;
      if (!home || !name) continue;
      const { end } = toSourceSpan({ file, start: name.pos, end: name.end }, home);
      for (const member of home.members.keys()) if (member.name.end === end) return member;
    }
  }

  const overridden = (): Member | undefined => {
    const name = checked.nodeAt(place.file, place.start);
    const owner = name.parent.parent;
    const base = isClass(syntax, owner) && owner.heritageClauses?.[0].types[0];
    if (!base) return;
    const checker = checked.checker();
    const key = checker.getSymbolAtLocation(name)?.escapedName;
    const inherited = checker.getPropertiesOfType(checker.getTypeAtLocation(base));
    return lazyMemberOf(inherited.find(({ escapedName }) => escapedName === key));
  };

  return !isFalseError({
    syntax,
    code,
    members: [...(virtual?.members.keys() ?? [])],
    hinted: virtual?.hinted ?? new Set(),
    start,
    declaredAt: virtual && related?.file === place.file ? toSourceSpan(related, virtual).start : undefined,
    target: () => lazyMemberOf(checked.checker().getSymbolAtLocation(checked.nodeAt(place.file, place.start))),
    overridden,
    codesWithin: (node) =>
      all.flatMap(({ code, place: other }) =>
        virtual && other?.file === place.file && contains(node, toSourceSpan(other, virtual).start) ? code : [],
      ),
  });
}

function fileOf(node: ts.Node): ts.SourceFile {
  return node.parent ? fileOf(node.parent) : (node as ts.SourceFile);
}
