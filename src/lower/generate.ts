// Prints a new node with Babel's generator, leaving holes for what is printed in another way.

import type { types as t } from "@babel/core";
import { generate, type GeneratorOptions } from "@babel/generator";
import { mapChildren } from "./children.js";

/** The generator escapes this character in a string, so it stands nowhere else. */
const HOLE = "\0";

/** Text and holes in turn, starting and ending with text. The holes are cut in `root` itself. */
export function partsOf(
  root: t.Node,
  isHole: (node: t.Node) => boolean,
  format: GeneratorOptions,
): (string | t.Node)[] {
  const holes: t.Node[] = [];

  function withHoles(node: t.Node): t.Node {
    if (node !== root && isHole(node)) return { type: "Identifier", name: HOLE + (holes.push(node) - 1) + HOLE };
    // The user's comments stay where they are in the text.
    node.leadingComments &&= node.leadingComments.filter(({ loc }) => !loc);
    node.innerComments &&= null;
    node.trailingComments &&= null;
    // Without its raw text, a string gets the quotes of the format.
    node.extra &&= undefined;
    return mapChildren(node, withHoles);
  }

  const { code } = generate(withHoles(root), { jsescOption: { minimal: true }, ...format });
  return code.split(HOLE).map((part, index) => (index % 2 === 0 ? part : holes[Number(part)]));
}
