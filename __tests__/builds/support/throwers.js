// A module in which every form of lazy member throws, to see where source maps point.

const path = require("node:path");
const { FlattenMap, originalPositionFor } = require("@jridgewell/trace-mapping");

const SOURCE = `// The lines and columns of this file are the point.
const object = {
  before: "😀", lazy value: fail(new Error("value")),
  lazy getter() {
    throw new Error("getter");
  },
  lazy ["com" + "puted"]:
    [1, fail(new Error("computed"))],
};
class Thing {
	lazy field = fail(new Error("field"));
  static lazy shared = fail(new Error("shared"));
  lazy #secret = fail(new Error("secret"));
  reveal() { return this.#secret; }
}
function fail(error) { throw error; }

const reads = [
  () => object.value, () => object.getter, () => object.computed,
  () => new Thing().field, () => Thing.shared, () => new Thing().reveal(),
];
export function stacks() {
  return reads.map((read) => {
    try { return read(); } catch (error) { return error.stack; }
  });
}
`;

/** What `topFrames` should give for the `stacks()` of a file of this name. */
function expectedFrames(name) {
  return SOURCE.split("\n").flatMap((line, index) =>
    line.includes("new Error") ? [`${name}:${index + 1}:${line.indexOf("new Error") + 1}`] : [],
  );
}

function topFrames(stacks) {
  return stacks.map((stack) => /([^\\/]+:\d+:\d+)\)?$/.exec(stack.split("\n")[1])[1]);
}

/** `topFrames`, for a bundle whose runtime applies no source map. `mapOf` gives the map of a file. */
function originalFrames(stacks, mapOf) {
  return stacks.map((stack) => {
    const [, file, line, column] = /([^\s(]+):(\d+):(\d+)\)?$/.exec(stack.split("\n")[1]);
    const original = originalPositionFor(new FlattenMap(mapOf(file)), { line: Number(line), column: column - 1 });
    return `${path.basename(original.source)}:${original.line}:${original.column + 1}`;
  });
}

module.exports = { SOURCE, expectedFrames, originalFrames, topFrames };
