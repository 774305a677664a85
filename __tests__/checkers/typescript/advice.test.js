const { compiler, createTypeScriptProject } = require("./project");

test("lazy-tsc says which sign a member takes before its value", () => {
  const project = createTypeScriptProject(compiler(), {
    "class.ts": "export class A { private lazy x: new Map(); }",
    "late.ts": "export class A { lazy x: number }",
    "literal.ts": "export const o = { lazy x = 1 };",
    "quoted.ts": 'export const o = { lazy "x" = 1; };',
  });
  expect(project.lazyTsc("--noEmit").output.match(/.*TS990001.*/g)).toEqual([
    expect.stringMatching(/^class.ts\(1,32\).* Write `lazy x = value;` instead/),
    expect.stringMatching(/^literal.ts\(1,20\).* Write `lazy x: value` instead/),
    expect.stringMatching(/^quoted.ts\(1,29\).* Write `lazy "x": value` instead/),
  ]);
});
