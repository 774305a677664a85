const stock = require("@babel/parser");
const fc = require("fast-check");
const { analyze, parse } = require("babel-plugin-lazy-properties/syntax");
const { CACHES, compile } = require("../../support/compile");
const { programs } = require("./programs");
const { settings } = require("./settings");

jest.setTimeout(3_600_000);

test("exactly the planted members are found", () => {
  const property = fc.property(programs({ planted: true }), fc.boolean(), ({ source, plugins, offsets }, estree) => {
    const { members } = analyze(source, { plugins: estree ? ["estree", ...plugins] : plugins });
    expect(members.map(({ keyword }) => keyword.start)).toEqual(offsets);
    for (const { node, keyword } of members) {
      expect(node.lazy).toBe(true);
      expect(source.slice(node.start, keyword.start)).toMatch(/^(?:(?:static|private|protected) )*$/);
    }
  });
  fc.assert(property, settings(1500));
});

test("a program without members gives the stock tree", () => {
  const property = fc.property(programs({ planted: false }), ({ source, plugins }) => {
    const options = { plugins, tokens: true, ranges: true };
    expect(JSON.stringify(parse(source, options))).toBe(JSON.stringify(stock.parse(source, options)));
  });
  fc.assert(property, settings(300));
});

test("a mistake below the last member gets the error that it gets without the word", () => {
  const mistake = fc.constantFrom("a b c", "f(;", "let q, q; )", "x = { a: 1\n b: 2 }", "const c; }", "1 = 2; (", "'");
  const errorOf = (parser, source, plugins) => {
    try {
      parser(source, { plugins });
    } catch ({ message }) {
      return message;
    }
  };
  const property = fc.property(programs({ planted: true }), mistake, ({ source, plugins }, wrong) => {
    const { masked, members } = analyze(source, { plugins });
    // In a text that does not parse, `lazy in` at the end of a line is taken for a variable and an operator.
    fc.pre(!members.some(({ form, keyword }) => form === "late" && keyword.follower === "operator"));
    // Below this one, a consequence of the mistake may be reported.
    fc.pre(!source.includes("lazy [0] ="));
    const expected = errorOf(stock.parse, `${masked}\n;${wrong}`, plugins);
    expect(errorOf(parse, `${source}\n;${wrong}`, plugins)).toBe(expected ?? "an error");
  });
  fc.assert(property, settings(500));
});

test("a damaged source gives a located syntax error or valid output", () => {
  const insertions = [
    "",
    "lazy ",
    " lazy",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    ",",
    ";",
    "\n",
    "*",
    "#",
    "@",
    '"',
    "`",
    "/",
    "/*",
    "=",
    ":",
    "static ",
    "await ",
    "super.",
    "get ",
  ];
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 3, Infinity), fc.constantFrom(...insertions));
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });

  const property = fc.property(
    programs({ planted: true }),
    edits,
    fc.constantFrom(...CACHES),
    ({ source, plugins }, changes, cache) => {
      for (const [position, length, insertion] of changes) {
        const at = position % (source.length + 1);
        source = source.slice(0, at) + insertion + source.slice(at + length);
      }
      let output;
      try {
        output = compile(source, { syntax: plugins, options: { cache, helpers: "import" } });
      } catch (error) {
        expect(error).toMatchObject({ name: "SyntaxError", code: "BABEL_PARSE_ERROR" });
        const lines = source.slice(0, error.pos).split(/\r\n?|\n/);
        expect(error.loc).toMatchObject({ line: lines.length, column: lines.at(-1).length });
        return;
      }
      expect(() => stock.parse(output, { plugins, sourceType: "module" })).not.toThrow();
    },
  );
  fc.assert(property, settings(800));
});
