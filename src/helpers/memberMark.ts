/** The key under which a lazy getter or setter names its member, the same in every copy of the helpers. */
export function memberMark(): symbol {
  return Symbol.for("lazy-properties");
}
