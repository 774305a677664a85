const { lower } = require("babel-plugin-lazy-properties/lower");

test("lowers a member, with a map to its file", () => {
  const source = "const runs = []; const o = { lazy a: runs.push(0) }; [runs.length, o.a, o.a]";
  const { code, map } = lower(source, "src/a.js");
  expect((0, eval)(code)).toEqual([0, 1, 1]);
  expect(map).toMatchObject({ version: 3, sources: ["src/a.js"], sourcesContent: [source] });
});

test.each(["const a = 1;", "// cached, lazy init\nconst a = '{ lazy b: 1 }';", "not JavaScript"])(
  "returns nothing for %j",
  (source) => expect(lower(source, "a.js")).toBeUndefined(),
);

test("refuses a wrong option, even for a file without lazy members, and a missing name", () => {
  expect(() => lower("", "a.js", { cach: "slot" })).toThrow('Did you mean "cache"?');
  expect(() => lower("")).toThrow("lower(code, filename, options?)");
});

test.each([
  [
    "a.ts",
    "interface I { a: 1 } enum E { A } class A<T> { constructor(@inject() private b: T) {} lazy a = <I>b; }",
    ["interface I", "enum E", "@inject()", "private b: T", "<I>"],
  ],
  ["a.tsx", "export @tag class A { lazy a: Node = <b>{1 as const}</b>; }", ["@tag", ": Node", "<b>{1 as const}</b>"]],
  ["a.js", "// @flow\ntype T = {| a: 1 |}; const o = { lazy a: (<b />: T) };", ["// @flow", "{|", "<b />: T"]],
])("%s keeps all other syntax", (filename, source, kept) => {
  const { code } = lower(source, filename);
  expect(code).not.toContain("lazy a");
  for (const text of kept) expect(code).toContain(text);
});

test.each([
  ["src/a.ts", "const a = 1;\nconst o = { lazy a };"],
  ["src/a.vue", '<script lang="ts">\nconst o = { lazy a };</script>'],
])("an error in %s has the file, line and column", (filename, source) => {
  const error = { message: expect.stringContaining(filename), loc: expect.objectContaining({ line: 2, column: 12 }) };
  expect(() => lower(source, filename)).toThrow(expect.objectContaining(error));
});
