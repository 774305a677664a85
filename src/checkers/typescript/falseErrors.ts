// The checker takes a lazy member for a field or a getter. These are the rules of those that do
// not hold for it.

import type * as ts from "typescript";
import { contains, nodeAt, type Member, type Syntax } from "./tree.js";

/** One of the checker's errors, and what can be asked about its place. */
export interface Suspect {
  syntax: Syntax;
  code: number;
  /** The lazy members of its file, in the user's offsets like `start`. */
  members: readonly Member[];
  hinted: ReadonlySet<Member>;
  start: number;
  /** Where, in the same file, the error says that the name is declared. */
  declaredAt: number | undefined;
  /** The lazy member that the name at the error refers to, in any file. */
  target(): Member | undefined;
  /** The lazy member that the member at the error overrides, in any file. */
  overridden(): Member | undefined;
  /** The codes of all errors in a node of the same file. */
  codesWithin(node: ts.Node): number[];
}

export function isFalseError(suspect: Suspect): boolean {
  const { syntax, members, start, declaredAt } = suspect;
  const isLate = (member: Member | undefined): member is Member =>
    member !== undefined && syntax.isPropertyDeclaration(member) && !member.initializer;
  const own = (): Member | undefined => members.find(({ name }) => name.getStart() === start);
  const isDeferred = (): boolean =>
    members.some((member) => {
      const initializer = syntax.isPropertyDeclaration(member) && member.initializer;
      return initializer && contains(initializer, start) && !contains(initializer, declaredAt ?? -1);
    });

  switch (suspect.code) {
    case 2448: // Block-scoped variable used before its declaration.
    case 2449: // Class used before its declaration.
    case 2450: // Enum used before its declaration.
    case 2715: // Abstract property cannot be accessed in the constructor.
    case 2816: // Cannot use `this` in a static initializer of a decorated class.
    case 2301: // Initializer cannot reference an identifier declared in the constructor.
      return isDeferred();
    case 2729: {
      // Property is used before its initialization.
      const target = suspect.target();
      return isDeferred() || (target !== undefined && !isLate(target));
    }
    case 2610: // An accessor is overridden as a property.
    case 2611: // A property is overridden as an accessor.
      return (own() ?? suspect.overridden()) !== undefined;
    case 2855: // Class field is not accessible via super.
    case 2565: // Property is used before being assigned.
      return suspect.target() !== undefined;
    case 2564: // Property has no initializer.
    case 2612: // Property will overwrite the base property.
    case 2378: // A getter must return a value.
      return own() !== undefined;
    case 1255: // A definite assignment assertion is not permitted, on a static member.
      return members.some((member) => isLate(member) && contains(member, start));
    case 2540: {
      // Cannot assign to a read-only property. A late one takes one assignment, at any time, from its class.
      const target = suspect.target();
      return isLate(target) && members.includes(target) && keyOnThis(syntax, target.parent, start) !== undefined;
    }
    case 2339: // Property does not exist. The checker takes the expected type for `this`, such as `object`.
    case 2551:
      return readsSibling(syntax, members, start);
    case 7023: // Implicit `any` from a cycle.
    case 7024:
      return members.some((member) => isAtHead(member, start) && isFalseCycle(suspect, member));
    default:
      return false;
  }
}

/**
 * A hint makes a cycle where the declared type is `any` or `object`. So does the message about a
 * misspelt `this.key`, which prints the object's type while that is being inferred.
 */
function isFalseCycle({ syntax, hinted, codesWithin }: Suspect, member: Member): boolean {
  if (hinted.has(member)) return true;
  const isUnknownKey = (code: number): boolean => code === 2339 || code === 2551;
  return syntax.isObjectLiteralExpression(member.parent) && codesWithin(member.parent).some(isUnknownKey);
}

function readsSibling(syntax: Syntax, members: readonly Member[], offset: number): boolean {
  const reader = members.findLast((member) => contains(member, offset));
  if (!reader || !syntax.isObjectLiteralExpression(reader.parent)) return false;
  const key = keyOnThis(syntax, reader, offset);
  return key !== undefined && reader.parent.properties.some(({ name }) => name?.getText() === key);
}

/** The `key` of a `this.key` at the offset, if that is inside `owner`. */
function keyOnThis(syntax: Syntax, owner: ts.Node, offset: number): string | undefined {
  if (!contains(owner, offset)) return;
  const key = nodeAt(owner, offset);
  const { expression } = key.parent as Partial<ts.AccessExpression>;
  return expression?.kind === syntax.SyntaxKind.ThisKeyword ? key.getText() : undefined;
}

function isAtHead({ name }: Member, offset: number): boolean {
  return name.getStart() <= offset && offset <= name.end;
}
