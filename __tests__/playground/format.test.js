import { format, formatArguments } from "../../playground/src/sandbox/format.ts";

const circular = { name: "a" };
circular.self = circular;
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

test.each([
  ['["a", 1n, -0, null, undefined, Symbol(s)]', ["a", 1n, -0, null, undefined, Symbol("s")]],
  ['{ "a-b": 1, Symbol(s): {} }', { "a-b": 1, [Symbol("s")]: Object.create(null) }],
  [
    "Point { x: 1 }",
    new (class Point {
      x = 1;
    })(),
  ],
  ['Map { "k" => Set { 1 } }', new Map([["k", new Set([1])]])],
  ["[Uint8Array [0, 0], /a/g, 1970-01-01T00:00:00.000Z]", [new Uint8Array(2), /a/g, new Date(0)]],
  ["[TypeError: no, [Function max]]", [new TypeError("no"), Math.max]],
  ['{ name: "a", self: [Circular] }', circular],
  ["{ a: { b: { c: [Object] } } }", { a: { b: { c: { d: 1 } } } }],
  ["[Unprintable]", revoked],
])("prints %s", (text, value) => {
  expect(format(value)).toBe(text);
});

test("calls no getter", () => {
  let reads = 0;
  expect(
    format({
      get a() {
        return ++reads;
      },
    }),
  ).toBe("{ a: [Getter] }");
  expect(reads).toBe(0);
});

test("stops early in a huge array", () => {
  expect(format(new Array(2 ** 32 - 1))).toBe(`[${"<empty>, ".repeat(50)}…]`);
});

test("joins a console's arguments, and fills in its placeholders", () => {
  expect(formatArguments([{ a: "b" }, "c"])).toBe('{ a: "b" } c');
  expect(formatArguments(["%s is %d", "x", 1, [2]])).toBe("x is 1 [2]");
  expect(formatArguments([])).toBe("");
});
