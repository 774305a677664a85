import type { types as t } from "@babel/core";
import { isGetterForm, isLazy, knownKey } from "./member.js";

type Element = t.ClassBody["body"][number];

/**
 * A lazy member becomes an accessor, and so competes with the class's methods for its key. Drops
 * the ones that could never be read: a field beats any method, and otherwise the last one wins.
 */
export function withoutReplacedMembers(elements: readonly Element[]): Element[] {
  const winners = new Map<string, Element>();
  const contested = new Set<string>();
  for (const element of elements) {
    const identity = identityOf(element);
    if (identity === undefined) continue;
    if (isLazy(element)) contested.add(identity);
    const winner = winners.get(identity);
    if (!winner || isLazyField(element) || !isLazyField(winner)) winners.set(identity, element);
  }
  return elements.filter((element) => {
    const identity = identityOf(element);
    return identity === undefined || !contested.has(identity) || winners.get(identity) === element;
  });
}

function isLazyField(element: Element): boolean {
  return isLazy(element) && !isGetterForm(element);
}

function identityOf(element: Element): string | undefined {
  const competes =
    element.type === "ClassMethod" ? element.kind !== "set" : element.type === "ClassProperty" && isLazy(element);
  const key = knownKey(element);
  if (competes && key !== undefined && "static" in element) return `${element.static} ${key}`;
}
