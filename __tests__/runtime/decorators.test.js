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

describe.each(["es2022", "es2020"])("where tsc defines fields for %s under legacy decorators", (target) => {
  const compile = tsc({ target, experimentalDecorators: true, useDefineForClassFields: true });

  test("@lateinit works with declare", () => {
    const A = classA(compile, "class A { @lateinit declare x: number; }");
    expect(() => new A().x).toThrow(ReferenceError);
    expect(Object.assign(new A(), { x: 1 }).x).toBe(1);
  });
});

test("under Babel's legacy decorators, a late field takes no initializer", () => {
  expect(() => classA(LEGACY["Babel, legacy"], "class A { @lateinit x = 1 }")).toThrow(/"x" takes no initializer/);
});

test.each(["2022-03", "2023-05"])("under the decorators of %s, @lateinit asks for an accessor", (version) => {
  const source = (member) =>
    `class A extends class { inherited; } { @lateinit ${member}; @lazy get y() { return 1; } }`;
  const create = (member) => new (classA(babel(version), source(member)))();
  for (const key of ["x", "inherited"]) expect(() => create(key)).toThrow(`Write \`@lateinit accessor ${key}\``);
  expect(() => create("accessor x").x).toThrow(ReferenceError);
  expect(create("accessor x").y).toBe(1);
});

test("where a class of 2023-05 runs no added initializers, @lateinit asks on the second instance", () => {
  const A = classA(babel("2023-05"), "class A { @lateinit x }");
  expect(() => [new A(), new A()]).toThrow("Write `@lateinit accessor x`");
});
