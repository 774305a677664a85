const { readFileSync } = require("node:fs");
const runtime = require("babel-plugin-lazy-properties/runtime");
const { execute } = require("../support/compile");
const { LEGACY, STANDARD, babel, tsc } = require("./compilers");

const fixture = (name) => readFileSync(require.resolve(`../../__fixtures__/runtime/${name}`), "utf8");
const run = (code) => execute(code, { ...runtime, jest });
const classA = (compile, source) => run(`${compile(source)}; return A;`);

describe.each(Object.entries({ ...STANDARD, ...LEGACY }))("%s", (name, compile) => {
  run(compile(fixture("decorators.ts")));
  if (name in STANDARD) run(compile(fixture("standard-decorators.ts")));
});

test("where tsc defines fields under legacy decorators, @lateinit works with declare", () => {
  const A = classA(tsc({ experimentalDecorators: true }), "class A { @lateinit declare x: number }");
  expect(() => new A().x).toThrow(ReferenceError);
  expect(Object.assign(new A(), { x: 1 }).x).toBe(1);
});

test("under Babel's legacy decorators, a late field takes no initializer", () => {
  expect(() => classA(LEGACY["Babel, legacy"], "class A { @lateinit x = 1 }")).toThrow(/"x" takes no initializer/);
});

test.each(["2022-03", "2023-05"])("under the decorators of %s, @lateinit asks for an accessor", (version) => {
  const create = (member) =>
    new (classA(babel(version), `class A { @lateinit ${member}; @lazy get y() { return 1; } }`))();
  expect(() => create("x")).toThrow("Write `@lateinit accessor x`");
  expect(() => create("accessor x").x).toThrow(ReferenceError);
  expect(create("accessor x").y).toBe(1);
});
