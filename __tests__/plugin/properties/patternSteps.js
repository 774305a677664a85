// Counts the steps of a backtracking match, which the engine does not tell. It walks the pattern's
// tree as the standard describes, and asks the engine only about single characters and positions.

const { parseRegExpLiteral } = require("@eslint-community/regexpp");

const SINGLE = new Set(["Character", "CharacterClass", "CharacterSet"]);
const trees = new Map();
const leaves = new Map();

function isLeafAt(node, flags, text, at) {
  if (!leaves.has(node)) leaves.set(node, new RegExp(node.raw, `${flags.replace(/[gy]/g, "")}y`));
  const leaf = leaves.get(node);
  leaf.lastIndex = at;
  return at >= 0 && leaf.test(text);
}

/** Returns the `steps` of a search from `start`, and the `end` of its match, or -1. The text must be ASCII. */
function patternSteps({ source, flags, sticky }, text, start) {
  const literal = `/${source}/${flags}`;
  if (!trees.has(literal)) trees.set(literal, parseRegExpLiteral(literal).pattern);
  let steps = 0;

  // Each takes a direction, 1 or -1, and the `rest` of the match, a function of the position reached.
  function match(node, at, direction, rest) {
    steps++;
    if (SINGLE.has(node.type)) return isLeafAt(node, flags, text, direction > 0 ? at : at - 1) && rest(at + direction);
    if (node.type === "Quantifier") return repeat(node, at, direction, rest);
    if (node.type !== "Assertion") return either(node, at, direction, rest);
    if (!node.alternatives) return isLeafAt(node, flags, text, at) && rest(at);
    return either(node, at, node.kind === "lookahead" ? 1 : -1, () => true) !== node.negate && rest(at);
  }

  function either({ alternatives }, at, direction, rest) {
    return alternatives.some(({ elements }) => {
      const from = (index, here) =>
        index in elements
          ? match(elements[index], here, direction, (next) => from(index + direction, next))
          : rest(here);
      return from(direction > 0 ? 0 : elements.length - 1, at);
    });
  }

  /** Keeps a stack of its own, as a run can be long. */
  function repeat({ element, min, max, greedy }, at, direction, rest) {
    const pending = [{ here: at, count: 0 }];
    while (pending.length > 0) {
      const { here, count, isLeaving } = pending.pop();
      if (isLeaving) {
        if (rest(here)) return true;
        continue;
      }
      const longer = [];
      if (count < max)
        match(
          element,
          here,
          direction,
          (next) => void (next !== here && longer.unshift({ here: next, count: count + 1 })),
        );
      const leave = count >= min ? [{ here, isLeaving: true }] : [];
      pending.push(...(greedy ? [...leave, ...longer] : [...longer, ...leave]));
    }
    return false;
  }

  let end = -1;
  for (let at = start; end < 0 && at <= (sticky ? start : text.length); at++)
    either(trees.get(literal), at, 1, (reached) => (end = reached) >= 0);
  return { steps, end };
}

module.exports = { patternSteps };
