// A literal's `:` in a class, and a class's `=` in a literal.

const { analyze, parse, parserOptionsFor } = require("babel-plugin-lazy-properties/syntax");

const JAVASCRIPT = { JavaScript: {}, ESTree: { plugins: ["estree"] } };
const TYPED = {
  TypeScript: { plugins: ["typescript"] },
  Flow: { plugins: ["flow", "jsx"] },
  "TypeScript, with recovery": parserOptionsFor("a.ts"),
  "Flow, with recovery": parserOptionsFor("a.js"),
};

/** None of these is also a type. */
const VALUES = [
  ...["compute()", "new Map()", "() => compute()", "(a = 1) => { return a; }", "async () => 1", "function () {}"],
  ...["6 * 7", "'?id=' + id", "`?id=${id()}`", "/a=b/", "[1, f()]", "{ a: 'b=c', d: f() }", "class {}", "!a"],
  ...["this.items", "this.a * 2", "super.x", "a ? b : c", "a === b", "a >= b", "a ?? b", "items\n    .map(f)"],
];
const KEYS = ["'a b'", "1.5", "[keys[0]]", "in", "as", "class", "get", "static", "é", "\\u0061"];

const inClass = (member) => `class A {\n  a = 1;\n  ${member}\n  m() {}\n}`;
const inLiteral = (member) => `const o = {\n  a: 1,\n  ${member}\n};`;

function firstMessage(code, options) {
  try {
    return parse(code, options).errors[0]?.message;
  } catch (error) {
    return error.message;
  }
}

describe.each(Object.entries({ ...JAVASCRIPT, ...TYPED }))("in %s", (_, options) => {
  function expectAdvice(code, advice) {
    expect([code, firstMessage(code, options)]).toEqual([code, expect.stringContaining(`${advice} instead. (3:`)]);
  }

  test.each([";", ",", ""])("any value that ends in %j gets advice", (end) => {
    for (const value of VALUES) {
      expectAdvice(inClass(`lazy x: ${value}${end}`), "Write `lazy x = value;`");
      expectAdvice(inLiteral(`lazy x = ${value}${end}`), "Write `lazy x: value`");
    }
  });

  test("the advice repeats the key", () => {
    for (const key of KEYS) {
      expectAdvice(inClass(`lazy ${key}: f();`), `Write \`lazy ${key} = value;\``);
      expectAdvice(inLiteral(`lazy ${key} = f();`), `Write \`lazy ${key}: value\``);
    }
  });

  test("modifiers, comments and a second mistake do not hide it", () => {
    expectAdvice(inClass("static lazy #x: f();"), "`lazy #x = value;`");
    expectAdvice(inClass("lazy static x: f();"), "`lazy static x = value;`");
    expectAdvice(inClass("lazy /* a */ x /* b */: f();"), "`lazy x = value;`");
    expectAdvice(inClass("lazy x: 42,\n  lazy y: 'text',"), "`lazy x = value;`");
    expectAdvice(inLiteral("lazy x = 1;\n  lazy y = 2;"), "`lazy x: value`");
  });

  test.each([
    ["a member that is right", inClass("lazy x = f(;")],
    ["a literal in a class", inClass("y = { lazy x: f(; };")],
    ["a class in a literal", inLiteral("y: class { lazy x = f(; }")],
    ["a pattern", "const { lazy x = 1 } = o;"],
    ["a type with a value", inClass("lazy x: Map<string, () => void> = f(;")],
  ])("%s gets another message", (_, code) => {
    expect(firstMessage(code, options)).not.toContain("takes its value");
  });
});

describe.each(Object.entries(TYPED))("in %s", (_, options) => {
  test.each(["number", "42", "() => void", "{ a: 1 }"])("`lazy x: %s` is the late form", (type) => {
    const { file, members } = analyze(inClass(`lazy x: ${type};`), options);
    expect([file.errors, members[0].form]).toEqual([[], "late"]);
  });

  test.each([
    "number,",
    "Array<;",
    "A | ;",
    "number number;",
    "number;\n  f(;",
    "number;\n  n() { this.#b; let c, c; }",
  ])("the mistake in `lazy x: %s` keeps its ordinary message", (rest) => {
    expect(firstMessage(inClass(`lazy x: ${rest}`), options)).not.toContain("lazy");
  });
});
