const fc = require("fast-check");
const { settings } = require("./settings");
const { workToParse } = require("./work");

jest.setTimeout(3_600_000);

/** Well beyond the 400 characters that are previewed after a word, up to which work may grow faster. */
const LENGTH = 2400;

/** Twice the text is twice the work if that is linear, and nearly four times if it is quadratic. */
function expectLinear([head, unit, tail], options) {
  const times = Math.ceil(LENGTH / unit.length);
  const [once, twice] = [times, 2 * times].map((n) => workToParse(head + unit.repeat(n) + tail, options));
  expect(twice / once).toBeLessThan(2.5);
}

const MEMBER = "x = { lazy a: 1 };\n";

test.each([
  ["", "// cheap, lazy as\n", ""],
  [MEMBER, "/* , lazy as */", ""],
  [MEMBER, ", lazy /*", "*/"],
  [MEMBER, "// , lazy [k]\n", MEMBER],
  [`${MEMBER}/*`, "; lazy [k] ", "*/"],
  [`${MEMBER}/*`, "\n * lazy a(", "*/"],
  [`${MEMBER}x = [`, '"//", lazy [0], ', "]"],
  ["x = { lazy a: '", "\\n, lazy b", "' }"],
  ["x = { lazy a: 1,", " ", "lazy b: 2 }"],
  [MEMBER, "\n", "lazy [0]"],
  [`${MEMBER}@`, "a.lazy.", "b lazy c"],
  ["class A {", "\n lazy [k] = b", "}"],
  ["class A {", "lazy a() {} set a(v) {}", "}"],
  ["x = {", "lazy a: super.a, ", "}"],
  ["x = {", "lazy a(eval) {}, ", "}"],
])("work is linear in the repeats of %j %j %j", (...shape) => {
  expectLinear(shape, { errorRecovery: true, tokens: true, sourceType: "module" });
});

test("work is linear in the depth of nesting", () => {
  const filler = " ".repeat(40);
  for (const [open, close] of [
    [`{ lazy a: ${filler}`, " }"],
    [`{ lazy a: f(await_, ${filler}`, ") }"],
    [`{ [${filler}`, "]: 1 }"],
  ]) {
    const [once, twice] = [100, 200].map((n) => workToParse(`x = ${open.repeat(n)}{ lazy z: 1 }${close.repeat(n)}`));
    expect(twice / once).toBeLessThan(2.5);
  }
});

test("work is linear in the repeats of any text", () => {
  const piece = fc.constantFrom(
    ...[", lazy ", "; lazy ", "\nlazy ", "* lazy ", "static lazy ", "lazy", "as ", "in ", "a", "@", ".", "await "],
    ...["//", "/*", "*/", "\n", " ", '"', "'", "`", "\\", "*", "+", ":", "(", ")", "[k]", "]", "<", ">", "{}", ","],
  );
  const text = (minLength) => fc.array(piece, { minLength, maxLength: 4 }).map((pieces) => pieces.join(""));
  const head = fc.tuple(fc.constantFrom("", MEMBER, `${MEMBER}/*`, "class A { lazy a = 1\n"), text(0));
  const property = fc.property(head, text(1), text(0), (start, unit, tail) => {
    // Babel's own parser recurses on these.
    fc.pre(!/[([<*+]|await/.test(unit) || start[0].endsWith("/*"));
    expectLinear([start.join(""), unit, tail]);
  });
  fc.assert(property, settings(60));
});
