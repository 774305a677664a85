// A file gives the same result, with true positions, however it was saved.

const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { compile, execute, transform } = require("../support/compile");

const CLEAN = `const note = "plain";
class A {
  n = 1;
  lazy ["x"] = this.n + 1;
  lazy y = target();
}
const o = { note, lazy z: new A().x, lazy name: 3 };
assert.deepEqual([o.z, o.name], [2, 3]);
`;

const VARIANTS = {
  clean: (text) => text,
  "a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "no semicolons, with CRLF": (text) => text.replaceAll(";\n", "\r\n"),
  tabs: (text) => text.replace(/ +/g, "\t"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "a shebang": (text) => `#!/usr/bin/env node, lazy a: 1\n${text}`,
  "non-ASCII names": (text) => text.replaceAll("name", "größe").replaceAll("note", "名前"),
  "astral characters": (text) => text.replaceAll("lazy", "/* 😀𐐀 */ lazy"),
  "one minified line": (text) => text.replace(/\s*([{}=;,:+[])\s*/g, "$1"),
};

function positionOf(text, needle) {
  const lines = text.slice(0, text.indexOf(needle)).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1).length };
}

describe.each(Object.entries(VARIANTS))("%s", (_, save) => {
  const source = save(CLEAN);

  test("runs, and maps an initializer to its place", () => {
    const { code, map } = transform(source, { sourceMaps: true });
    execute(code.replace(/^#!.*/, ""));
    expect(originalPositionFor(new TraceMap(map), positionOf(code, "target"))).toMatchObject(
      positionOf(source, "target"),
    );
  });

  test("reports an error at its place", () => {
    const wrong = save(CLEAN.replace("target()", "arguments"));
    expect(() => compile(wrong)).toThrow(
      expect.objectContaining({ loc: expect.objectContaining(positionOf(wrong, "arguments")) }),
    );
  });
});
