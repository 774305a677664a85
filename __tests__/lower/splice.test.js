// What the printer keeps, and the places where new code could fuse with the user's.

const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { lower } = require("babel-plugin-lazy-properties/lower");
const ts = require("typescript");
const { CACHES, execute } = require("../support/compile");
const { linesOf, misplacedMappings } = require("./support");

/** Runs the source as a module, after TypeScript's own compiler, and returns what it calls `result`. */
function run(source, cache) {
  const lowered = lower(source, "a.ts", { cache });
  expect(misplacedMappings(source, lowered)).toEqual([]);
  const compilerOptions = { target: "es2022", module: "commonjs", experimentalDecorators: true };
  const { outputText, diagnostics } = ts.transpileModule(lowered.code, { compilerOptions, reportDiagnostics: true });
  expect(diagnostics).toEqual([]);
  return execute(`${outputText}\nreturn result;`, { exports: {}, module: {} });
}

describe.each(CACHES)("under cache: %s", (cache) => {
  test.each([
    ["a cast before parentheses", "const o = { lazy a: 1 }, result = <number>(o.a + 2) * 10;", 30],
    ["a cast that is assigned", "let result: unknown = { lazy a: 1 }.a; (result as number)++;", 2],
    [
      "a decorator on its own line",
      "const d = () => () => {};\nclass A {\n  @d()\n  static readonly limit = 10;\n  lazy a = 1;\n}\nconst result = A.limit;",
      10,
    ],
    [
      "a decorated parameter, and a decorator after `export`",
      "const d = () => {};\nexport @d class A {\n  constructor(\n    @d\n    private readonly b = 3,\n  ) {}\n  lazy a = this.b;\n}\nconst result = new A().a;",
      3,
    ],
    ["a value on the next line", "class A { lazy a =\n 1 }\nconst result = { lazy b: // why\n 2 }.b + new A().a;", 3],
    ["a comment with a line break", "const result = { lazy b: /*\n*/ 2 }.b;", 2],
    ["a literal after `return`", "const result = (() => { return{\n a: 1,\n lazy b: 2 } })().b;", 2],
    ["a literal before `as`", "const result = ({ a: 1, // one\n lazy b: 2, // two\n c: 3\n } as const).b;", 2],
    ["a literal after a slash", "const result = 6/{ lazy valueOf: () => 2 };", 3],
    ["a literal after `new`", "const result = new { lazy A: class { b = 2 } }.A().b;", 2],
    ["a class after `new`", "const result = new class { lazy a = 4 }().a;", 4],
    ["a class with no name", "const result = new (class/* class */extends Object { lazy a = 4 })().a;", 4],
    ["a default class before a parenthesis", "let result\nexport default class { lazy a = 1 }\n(result = 5)", 5],
    ["a default class with a name", "export /* c */ default\nclass A { lazy a = 1 }\nconst result = new A().a", 1],
    ["no semicolons", "const k = 'a'\nmodule.exports = { lazy [k]: 1 }\nconst result = module.exports.a", 1],
    ["a method that loses its key", "class A { b = 1\n a() {}\n ['c'] = 2\n lazy a = 3 }\nconst result = new A().c", 2],
    ["a key in an arrow's body", "const f = (k) => class { lazy [k] = 1 }, result = new (f('a'))().a;", 1],
    ["new.target", "function F() { return { lazy a: new.target === F } }\nconst result = new (F as any)().a;", true],
    ["a comment at the very end", "const result = { lazy a: 1 }.a // end", 1],
    ["a directive", "const o = { get a() {\n 'use lazy' // why\n return []\n } }, result = o.a === o.a", true],
  ])("%s", (_, source, expected) => expect(run(source, cache)).toBe(expected));

  test.each(["\n", "\r\n", "\r"])("each comment keeps its line, and lines end in %j", (lineBreak) => {
    const source = [
      "\uFEFF#!/usr/bin/env node",
      "export class A { // 2",
      "  /* 3 */ static /* 3 */ lazy /* 3 */ a /* 3 */: number /* 3 */ = // 3",
      "    1 /* 4 */; // 4",
      "  lazy b() /* 5 */ {",
      "    // 6",
      "    return 2; // 7",
      "  }",
      "}",
      "export const o = { // 10",
      "  /* 11 */ c: 1, /* 11 */",
      "  lazy d /* 12 */ : 2, // 12",
      "  e: 3, // 13",
      "}; // 14",
      "",
    ].join(lineBreak);
    const { code } = lower(source, "a.ts", { cache });
    const numbers = (text) =>
      linesOf(text).flatMap((line, row) => line.match(/\/[*/] \d+/g)?.map((c) => [row, c]) ?? []);
    expect(numbers(code)).toEqual(numbers(source));
    expect(code.startsWith("\uFEFF#!/usr/bin/env node")).toBe(true);
    expect(new Set(code.match(/\r\n?|\n/g))).toEqual(new Set([lineBreak]));
  });
});

test("the user's code maps to its own column, and generated code to nothing", () => {
  const source = "class A { lazy total = sum(this.items); }\nconst o = { lazy a: first() }, after = 1;\n";
  const { code, map } = lower(source, "a.js");
  function positionOf(text, word) {
    const lines = linesOf(text.slice(0, text.indexOf(word)));
    return { line: lines.length, column: lines.at(-1).length };
  }
  const originOf = (word) => originalPositionFor(new TraceMap(map), positionOf(code, word));
  for (const word of ["sum", "items", "first", "after"]) expect(originOf(word)).toMatchObject(positionOf(source, word));
  for (const word of ["_lazy", "static #", "set total", "function _"]) expect(originOf(word).source).toBeNull();
});

test("an import of helpers follows the file's own comments, and leaves the first statement its own", () => {
  const source = '"use client"\n/** @jsx h */\n/** Docs. */\nexport const o = { lazy a: 1 };\n';
  expect(linesOf(lower(source, "a.js", { helpers: "import" }).code).slice(0, 3)).toEqual([
    '"use client"',
    "/** @jsx h */",
    expect.stringMatching(/^import .*helpers"; \/\*\* Docs\. \*\/$/),
  ]);
});

test("a component keeps the lines after its script", () => {
  const source = "<script>const o = { lazy a: 1 } // one</script>\n<template>{{ o.a }}</template>\n";
  const lowered = lower(source, "a.vue");
  expect(linesOf(lowered.code).slice(1)).toEqual(linesOf(source).slice(1));
  expect(misplacedMappings(source, lowered)).toEqual([]);
  expect(execute(`${/<script>(.*)<\/script>/.exec(lowered.code)[1]}\nreturn o.a;`)).toBe(1);
});

test("sloppy code is lowered, and a mistake beside a member is reported", () => {
  expect(lower("with (a) b = { get c() { 'use lazy'; return 010; } };", "a.js").code).toContain("return 010;");
  expect(() => lower("class A { lazy a = 1 2 }", "a.js")).toThrow("(1:20)");
  expect(() => lower("({ get a() { 'use lazy'; return 1 2 } })", "a.js")).toThrow("(1:33)");
});
