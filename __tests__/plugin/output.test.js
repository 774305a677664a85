const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { compile, ES5, evaluate, plugin } = require("../support/compile");

const FOLDER = path.join(__dirname, "../../__fixtures__/output");

test.each(fs.readdirSync(FOLDER))("the output of %s", (name) => {
  const at = (file) => path.join(FOLDER, name, file);
  const input = fs.readdirSync(at("")).find((file) => file.startsWith("input."));
  const options = fs.existsSync(at("options.json")) ? require(at("options.json")) : {};
  const output = `${compile(fs.readFileSync(at(input), "utf8"), { options, ext: path.extname(input).slice(1) })}\n`;
  if (process.env.OVERWRITE) fs.writeFileSync(at("output.js"), output);
  expect(output).toBe(fs.readFileSync(at("output.js"), "utf8"));
});

test("each helper is emitted once, and only if it is used", () => {
  const output = compile("export const a = { lazy x: 1 }, b = { lazy y: 2 };");
  const declared = Array.from(output.matchAll(/^function (\w+)/gm), ([, name]) => name);
  expect(declared).toContain("_startRead");
  expect(declared.filter((name) => /\d$/.test(name) || output.split(name).length < 3)).toEqual([]);
});

test("under cache: slot, objects from a simple literal stay in V8's fast mode", () => {
  require("node:v8").setFlagsFromString("--allow-natives-syntax");
  const isFast = new Function("object", "return %HasFastProperties(object)");
  const make = evaluate("return (n) => ({ n, lazy x: n, m: 1, lazy y: n });", { options: { cache: "slot" } });
  const objects = [1, 2, 3].map(make);
  expect(objects.map(isFast)).toEqual([true, true, true]);
  expect(objects.map((object) => object.x + object.y)).toEqual([2, 4, 6]);
  expect(objects.map(isFast)).toEqual([true, true, true]);
});

test("members that an earlier pass has compiled as plain ones are an error", () => {
  const presets = [ES5, () => ({ plugins: [plugin] })];
  const settings = { options: false, passPerPreset: true };
  const compileWith = (list) => () => compile("class A { lazy x = 1; }", { ...settings, presets: list });
  expect(compileWith(presets)).toThrow("passPerPreset");
  expect(compileWith(presets.toReversed())).not.toThrow();
});

test("a literal with more members than one call takes keeps them all, in order", () => {
  const keys = Array.from({ length: 2500 }, (_, index) => `k${index}`);
  const object = evaluate(`return { ${keys.map((key) => `lazy ${key}: "${key}"`)} };`, { compact: true });
  expect(Object.values(object)).toEqual(keys);
});

test("scripts that share a global scope leave each other alone", () => {
  const context = vm.createContext();
  const scripts = [
    "var _cache = 0; function make() { return [{ lazy x: 1 }, { lazy x: 2 }]; }",
    "({ lazy x() {}, lazy x2: 3, lazy cache: 4 })",
  ];
  for (const script of scripts) vm.runInContext(compile(script), context);
  const [first, second] = context.make();
  first.x = 5;
  expect([first.x, second.x, context._cache]).toEqual([5, 2, 0]);
});

describe.each([
  ["loose: true", { presets: [["@babel/preset-env", { ...ES5[1], loose: true }]] }],
  ["assumptions", { presets: [ES5], assumptions: { setClassMethods: true, setSpreadProperties: true } }],
  ["pureGetters", { presets: [ES5], assumptions: { pureGetters: true } }],
])("under %s", (_, settings) => {
  test("a member of a class is not enumerable", () => {
    const Class = evaluate("class A { lazy x = 1; static lazy y = 2; } return A;", settings);
    expect([Object.keys(Class), Object.keys(Class.prototype)]).toEqual([[], []]);
  });

  test("a spread computes no member beside it", () => {
    const source = `let runs = 0;
      const o = { lazy a: 0, ...{ a: 1 }, ...{ b: 2 }, lazy c: this.b + super.d + ++runs, __proto__: { d: 4 } };
      return [runs, Object.entries(o), o.c];`;
    expect(evaluate(source, settings)).toEqual([0, Object.entries({ a: 1, b: 2, c: 7 }), 7]);
  });
});

test("pragmas stay ahead of imported helpers, and other comments with their statement", () => {
  const output = compile("/** @jsx h */\n/** About o. */\nconst o = { lazy x: 1 };", {
    options: { helpers: "import" },
  });
  expect(output).toMatch(/^\/\*\* @jsx h \*\/\s*import .*\s*\/\*\* About o\. \*\/\s*const o/);
});

test("a comment on the key `__proto__` is kept", () => {
  expect(compile("({ lazy x: 1, __proto__ /* note */: null });")).toContain("/* note */");
});

test("a resettable literal works where the global object takes no new keys", () => {
  const code = compile("({ lazy x: 1 }).x", { options: { resettable: true } });
  expect(vm.runInNewContext(`const globalThis = Object.freeze({}); ${code}`)).toBe(1);
});
