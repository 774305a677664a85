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
