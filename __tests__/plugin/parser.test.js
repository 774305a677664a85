const babel = require("@babel/core");
const { analyze, mayHaveLazyMembers, parse } = require("babel-plugin-lazy-properties/syntax");
const lazyProperties = require("babel-plugin-lazy-properties").default;

/** How often the plugin runs the host's parser on a file. */
function countParses(code) {
  let count = 0;
  function counted(...args) {
    const { manipulateOptions, parserOverride } = lazyProperties(...args);
    return {
      manipulateOptions,
      parserOverride: (text, options, hostParse) =>
        parserOverride(text, options, (...given) => (count++, hostParse(...given))),
    };
  }
  try {
    babel.parseSync(code, { configFile: false, plugins: [counted] });
  } catch (error) {
    if (error.name !== "SyntaxError") throw error;
  }
  return count;
}

describe("the number of parses", () => {
  test("is none without the word", () => {
    expect(countParses("const eager = require('eager');")).toBe(0);
  });

  test("is one for a file with only look-alikes, as Babel is handed that tree", () => {
    const code = "f('{ lazy a: 1 }'); // cached, lazy init";
    let tree;
    function spied(...args) {
      const { manipulateOptions, parserOverride } = lazyProperties(...args);
      return { manipulateOptions, parserOverride: (...given) => (tree = parserOverride(...given)) };
    }
    expect(babel.parseSync(code, { configFile: false, plugins: [spied] })).toBe(tree);
    expect(countParses(code)).toBe(1);
  });

  test("is one, after a short first try, for members among comments and strings", () => {
    expect(countParses("x = { lazy a: '; lazy b' }; // On demand, lazy loading.")).toBe(2);
  });

  test.each([
    ["members", "x = { lazy a: 1 };\n"],
    ["look-alikes", "x = ['{ lazy a: 1 }', lazy [0], lazy in o];\n"],
    ["both", "x = class { a = '; lazy b'\n lazy [k] = (0, lazy [0])\n lazy in = 1 };\n"],
    ["mistakes", "class A { lazy a = '; lazy [b' lazy [c] = 1 2 }\n"],
    ["unclosed brackets", "x = { lazy [\n"],
  ])("does not grow with the number of %s", (_, line) => {
    expect(countParses(line.repeat(100))).toBe(countParses(line));
    expect(countParses(line)).toBeLessThanOrEqual(6);
  });
});

test.each(["x = { lazy [", "class A { lazy [", "lazy [", "{ lazy [\n", ", lazy ["])(
  "thousands of `%s` get a located error",
  (text) => {
    expect(() => parse(text.repeat(5000))).toThrow(
      expect.objectContaining({ name: "SyntaxError", loc: expect.objectContaining({ line: expect.any(Number) }) }),
    );
  },
);

test("a member is the plain member that it resembles, and starts at its first word", () => {
  const code = "class A {\n  a = b\n  lazy [k] = 1\n  static lazy c() {}\n  lazy #d;\n}";
  const { members, file } = analyze(code, { ranges: true });
  const [eager] = file.program.body[0].body.body;
  expect([code.slice(...eager.range), eager.lazy, eager.loc.end.line]).toEqual(["a = b", undefined, 2]);
  expect(
    members.map(({ form, node }) => [
      form,
      node.type,
      code.slice(...node.range),
      node.loc.start.line,
      node.loc.start.column,
    ]),
  ).toEqual([
    ["value", "ClassProperty", "lazy [k] = 1", 3, 2],
    ["getter", "ClassMethod", "static lazy c() {}", 4, 2],
    ["late", "ClassPrivateProperty", "lazy #d;", 5, 2],
  ]);
});

// Not among the cases, which also run on releases of Babel that parse no such options.
test.each(['{ with: { lazy "resolution-mode": "import" } }', '{ lazy with: { "resolution-mode": "import" } }'])(
  "an import type cannot have the options %s, though a call of `import` can",
  (options) => {
    expect(() => parse(`type T =\n import("m", ${options}).T`, { plugins: ["typescript"] })).toThrow(
      /`lazy` cannot stand in the options of an import type.*\(2:/,
    );
    expect(analyze(`import("m", ${options})`, { plugins: ["typescript"] }).members).toHaveLength(1);
  },
);

describe("beside another plugin that overrides parsing", () => {
  const otherParser = () => ({ parserOverride: () => parse("other") });
  const compile = (code) =>
    babel.transformSync(code, {
      configFile: false,
      parserOpts: { plugins: ["flow", "jsx"] },
      plugins: [lazyProperties, otherParser],
    }).code;

  test("a file without members is left to one in a later pass", () => {
    const config = { configFile: false, plugins: [lazyProperties], presets: [{ plugins: [otherParser] }] };
    expect(babel.transformSync("// cached, lazy init", { ...config, passPerPreset: true }).code).toBe("other;");
  });

  describe.each([
    "// cached, lazy init",
    "/* ; lazy [a */ f('{ lazy b: 1 }');",
    "x = <p>It's quick, lazy loading</p>;",
    "f(0, lazy [0], lazy in o);",
    "f(); lazy [0] = 1;",
    "f(0, lazy as\n T);",
    "type C =\n lazy extends\n string ? 1 : 2;",
  ])("a file with %s is left to it", (lookAlike) => {
    test("if that is all it has", () => {
      expect(compile(lookAlike)).toBe("other;");
    });

    test.each(["component A(b: string) renders B {}", "x = y as const;", "x = match (y) { 1 => 2 };", "let a, a;"])(
      "before or after %s, which Babel cannot parse",
      (foreign) => {
        expect([`${lookAlike}\n${foreign}`, `${foreign}\n${lookAlike}`].map(compile)).toEqual(["other;", "other;"]);
      },
    );
  });
});

test.each([
  ["a string of escapes", (n) => `x = { lazy a: "${"a\\n".repeat(n / 3)}", lazy b: 2 }`],
  ["a template of escapes", (n) => `x = { lazy a: \`${"a\\n".repeat(n / 3)}\`, lazy [b]: 2 }`],
  ["a comment after a key that could be an operator", (n) => `x = { lazy as /*${"c".repeat(n)}*/: 1, lazy b: 2 }`],
  ["a comment after the word", (n) => `x = { lazy /*${"c".repeat(n)}*/ a: 1, lazy b: 2 }`],
  ["white space around the word", (n) => `x = { lazy a: 1,${" ".repeat(n)}lazy${" ".repeat(n)}b: 2 }`],
  ["a name before the word", (n) => `x = { lazy a: "@${"a.".repeat(n / 2)}a lazy b", lazy b: 2 }`],
  ["a chain of properties", (n) => `x = { lazy a: await_${".b".repeat(n / 200)}, lazy b: 2 }`],
])("%s overflows no stack, however long", (_, write) => {
  expect(analyze(write(10_000_000)).members).toHaveLength(2);
});

test("an unambiguous source that is no module is read as a script", () => {
  const { program } = parse("with ({ lazy a: 010 }) var package = a;", { sourceType: "unambiguous" });
  expect([program.sourceType, program.body[0].object.properties[0].lazy]).toEqual(["script", true]);
});

test("a clone of a member keeps the mark in `extra`", () => {
  const { members } = analyze("x = { lazy a: 1, lazy b() {} }; class A { lazy c; lazy #d = 1; }");
  expect(members.map(({ node }) => babel.types.cloneNode(node).extra.lazy)).toEqual([true, true, true, true]);
});

test("the tokens are those of the user's text", () => {
  const code = "class A { a = b\n lazy [k] = { lazy x: 1 } }";
  const { tokens } = parse(code, { tokens: true, plugins: ["estree"] });
  expect(tokens.map(({ start, end }) => code.slice(start, end)).join(" ")).toBe(
    "class A { a = b lazy [ k ] = { lazy x : 1 } } ",
  );
});

test("positions follow startLine and startColumn", () => {
  const { members } = analyze("x = { lazy a: 1,\n lazy b: 2 }", { startLine: 5, startColumn: 10, startIndex: 100 });
  expect(members.map(({ node }) => node.loc.start)).toEqual([
    { line: 5, column: 16, index: 106 },
    { line: 6, column: 1, index: 118 },
  ]);
});

test("with errorRecovery, every error is listed", () => {
  const { errors } = parse("x = { lazy a, lazy b: super.b, lazy *c() {} };\nlet y, y;", { errorRecovery: true });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/shorthand.*\(1:6\)/),
    expect.stringMatching(/generator.*\(1:31\)/),
    expect.stringMatching(/already been declared.*\(2:7\)/),
  ]);
});

test("the quick test says no to most uses of the word", () => {
  expect(["React.lazy(load)", "{ lazy: true }", "// lazy loading", "{ lazy x: 1 }"].map(mayHaveLazyMembers)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});
